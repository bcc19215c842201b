package rant.bridge;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** The build's input as {@code System.in}, which the engine hands over a line at a time. */
final class Keyboard extends InputStream {
    private final Bridge bridge;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    Keyboard(Bridge bridge) {
        this.bridge = bridge;
    }

    @Override
    public int read() {
        return unread().read();
    }

    @Override
    public int read(byte[] bytes, int start, int length) {
        return length == 0 ? 0 : unread().read(bytes, start, length);
    }

    /** A thread that a task starts gets no input: while it waited, the task could not go on. */
    private ByteArrayInputStream unread() {
        Bridge.Frame frame = bridge.frame();
        if (frame == null || frame.thread != Thread.currentThread()) {
            return new ByteArrayInputStream(new byte[0]);
        }
        synchronized (this) {
            String next = line.available() == 0 ? frame.project.call("input-line").text() : null;
            if (next != null) {
                line = new ByteArrayInputStream((next + "\n").getBytes());
            }
            return line;
        }
    }
}
