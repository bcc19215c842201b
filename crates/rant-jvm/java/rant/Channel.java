package rant;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Paths;

/**
 * The way to rant. A note goes out at once, unless it is one of many in quick succession: those are
 * gathered for a few milliseconds.
 */
final class Channel implements Runnable {
    private static final int BUFFER_SIZE = 32 << 10;
    /** How many notes in a row go out singly. */
    private static final int SINGLE_NOTES = 32;
    /** The longest that a note is held back, and the pause that ends a row, in milliseconds. */
    private static final long DELAY = 5;

    private final DataInputStream in;
    private final OutputStream out;
    private ByteBuffer unsent = ByteBuffer.allocate(2 * BUFFER_SIZE);
    private long lastNote;
    private long notesInRow;
    private boolean isTimerIdle;
    private boolean isEnding;

    private Channel(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in, BUFFER_SIZE));
        this.out = out;
        Thread timer = new Thread(this, "rant channel");
        timer.setDaemon(true);
        timer.start();
        Runtime.getRuntime().addShutdownHook(new Thread("rant channel") {
            @Override
            public void run() {
                stopGathering();
            }
        });
    }

    /** The arguments are {@code pipes} and their names, or {@code port}, its number and a secret's file. */
    static Channel open(String[] arguments) throws IOException {
        if (arguments[0].equals("pipes")) {
            return new Channel(new FileInputStream(arguments[1]), new FileOutputStream(arguments[2]));
        }
        Socket socket = new Socket(Proxy.NO_PROXY);
        socket.connect(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), Integer.parseInt(arguments[1])));
        socket.setTcpNoDelay(true);
        socket.getOutputStream().write(Files.readAllBytes(Paths.get(arguments[2])));
        return new Channel(socket.getInputStream(), socket.getOutputStream());
    }

    Frame receive() throws IOException {
        return Frame.read(in);
    }

    synchronized void send(Frame frame) {
        unsent = frame.appendTo(unsent);
        boolean mayWait = frame.kind == Frame.NOTE && !isEnding && countNote() > SINGLE_NOTES;
        if (!mayWait || unsent.position() >= BUFFER_SIZE) {
            flush();
        } else if (isTimerIdle) {
            isTimerIdle = false;
            notify();
        }
    }

    private synchronized void stopGathering() {
        isEnding = true;
        flush();
    }

    private long countNote() {
        long now = System.nanoTime();
        notesInRow = now - lastNote > DELAY * 1_000_000 ? 1 : notesInRow + 1;
        lastNote = now;
        return notesInRow;
    }

    private synchronized void flush() {
        try {
            out.write(unsent.array(), 0, unsent.position());
        } catch (IOException hungUp) {
            // The thread that receives sees that too, and ends the JVM.
        }
        unsent.clear();
    }

    /** Sends what was held back. */
    @Override
    public synchronized void run() {
        while (true) {
            try {
                isTimerIdle = true;
                wait();
                wait(DELAY);
            } catch (InterruptedException byTask) {
                // A task may interrupt every thread that it finds.
            }
            flush();
        }
    }
}
