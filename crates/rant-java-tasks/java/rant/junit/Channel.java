package rant.junit;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The file of events that rant follows. An event is a byte that counts its fields, and then each
 * field after its length, which is -1 for null. Nothing is held back, so a crash loses nothing.
 */
final class Channel implements Consumer<String[]> {
    private final OutputStream file;

    Channel(OutputStream file) {
        this.file = file;
    }

    @Override
    public void accept(String[] event) {
        byte[][] fields = new byte[event.length][];
        for (int i = 0; i < event.length; i++) {
            fields[i] = event[i] == null ? null : event[i].getBytes(StandardCharsets.UTF_8);
        }
        send(fields);
    }

    /** A stream whose bytes become events of this name. */
    PrintStream stream(String name) throws IOException {
        byte[] kind = name.getBytes(StandardCharsets.UTF_8);
        OutputStream events = new OutputStream() {
            @Override
            public void write(int value) {
                send(kind, new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                send(kind, Arrays.copyOfRange(bytes, start, start + length));
            }
        };
        return new PrintStream(events, false, "UTF-8");
    }

    private synchronized void send(byte[]... fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream event = new DataOutputStream(bytes)) {
            event.writeByte(fields.length);
            for (byte[] field : fields) {
                event.writeInt(field == null ? -1 : field.length);
                event.write(field == null ? new byte[0] : field);
            }
            bytes.writeTo(file);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
