package rant.bridge;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

import rant.Call;

/** Gives what Java code prints to its task, which logs it or redirects it. */
final class Console {
    /** The host's streams, which hand each line to the engine as it is. */
    final PrintStream out = System.out;
    final PrintStream err = System.err;

    private final Bridge bridge;
    /** Set while a listener runs. What it prints is output, and must not become an event again. */
    private final ThreadLocal<Boolean> isDirect = ThreadLocal.withInitial(() -> false);

    Console(Bridge bridge) {
        this.bridge = bridge;
    }

    void install() {
        System.setOut(new PrintStream(new Routed(false)));
        System.setErr(new PrintStream(new Routed(true)));
    }

    void directly(Runnable work) {
        boolean before = isDirect.get();
        isDirect.set(true);
        try {
            work.run();
        } finally {
            isDirect.set(before);
        }
    }

    private final class Routed extends OutputStream {
        private final boolean isError;

        Routed(boolean isError) {
            this.isError = isError;
        }

        private OutputStream destination() {
            Bridge.Frame frame = bridge.frame();
            if (frame != null && frame.project != null && frame.call == Call.current() && !isDirect.get()) {
                return frame.project.output(isError);
            }
            return isError ? err : out;
        }

        @Override
        public void write(int value) throws IOException {
            destination().write(value);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            destination().write(bytes, start, length);
        }

        @Override
        public void flush() throws IOException {
            destination().flush();
        }
    }
}
