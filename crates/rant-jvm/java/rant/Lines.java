package rant;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What a call prints on one stream, sent to rant line by line. */
final class Lines {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Call call;
    private final String stream;
    private boolean afterReturn;

    Lines(Call call, String stream) {
        this.call = call;
        this.stream = stream;
    }

    /** A stream that hands what each thread prints to that thread's call, while that lasts. */
    static PrintStream router(final boolean errors, final PrintStream otherwise) {
        return new PrintStream(new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                Call call = Call.current();
                if (call == null || call.isOver()) {
                    otherwise.write(bytes, start, length);
                } else {
                    (errors ? call.err : call.out).add(bytes, start, start + length);
                }
            }
        });
    }

    private synchronized void add(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            byte next = bytes[at];
            if (next != '\r' && next != '\n') {
                line.write(next);
            } else if (next == '\r' || !afterReturn) {
                send();
            }
            afterReturn = next == '\r';
        }
    }

    /** Sends a last line that has no line end. */
    synchronized void finish() {
        if (line.size() > 0) {
            send();
        }
    }

    private void send() {
        call.tell(Arrays.asList(stream, line.toString()));
        line.reset();
    }
}
