package rant.program;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

import rant.Call;
import rant.Handler;

/** Runs a program with a class loader, streams and system properties of its own. It mirrors {@code shared.rs}. */
public final class Shared implements Handler {
    /** The arguments are the class path, whether there is input, the counted properties, and those of {@link Main}. */
    @Override
    public List<String> handle(Call call) throws Exception {
        List<String> words = call.arguments();
        int end = 3 + 2 * Integer.parseInt(words.get(2));
        Properties properties = (Properties) System.getProperties().clone();
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        Output output = new Output(call, "output", out);
        Output errors = new Output(call, "errors", err);
        try {
            System.setProperty("java.class.path", words.get(0).replace('\0', File.pathSeparatorChar));
            for (int at = 3; at < end; at += 2) {
                System.setProperty(words.get(at), words.get(at + 1));
            }
            System.setIn(Boolean.parseBoolean(words.get(1)) ? userInput() : new ByteArrayInputStream(new byte[0]));
            System.setOut(new PrintStream(output));
            System.setErr(new PrintStream(errors));
            // It stays open, since shutdown hooks and threads may outlive the program.
            ClassLoader loader = loader(words.get(0));
            Thread.currentThread().setContextClassLoader(loader);
            Main.run(words.subList(end, words.size()).toArray(new String[0]), loader);
            System.out.flush();
            System.err.flush();
        } finally {
            output.isOver = true;
            errors.isOver = true;
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
            System.setProperties(properties);
        }
        return null;
    }

    /** A program that closes its input must not close that of the next. */
    private static InputStream userInput() {
        return new BufferedInputStream(new FileInputStream(FileDescriptor.in)) {
            @Override
            public void close() {}
        };
    }

    private static ClassLoader loader(String classPath) throws Exception {
        String[] entries = classPath.isEmpty() ? new String[0] : classPath.split("\0");
        URL[] urls = new URL[entries.length];
        for (int at = 0; at < urls.length; at++) {
            urls[at] = new File(entries[at]).toURI().toURL();
        }
        return new URLClassLoader(urls, ClassLoader.getSystemClassLoader());
    }

    /** Sends the bytes to the task while that lasts, and then to the JVM's own stream. */
    private static final class Output extends OutputStream {
        private static final int MOST_UNHEARD = 1 << 20;

        volatile boolean isOver;

        private final Call call;
        private final String name;
        private final PrintStream afterwards;
        private int unheard;

        Output(Call call, String name, PrintStream afterwards) {
            this.call = call;
            this.name = name;
            this.afterwards = afterwards;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            if (isOver) {
                afterwards.write(bytes, start, length);
                return;
            }
            call.tell(Arrays.asList(name, new String(bytes, start, length, StandardCharsets.ISO_8859_1)));
            unheard += length;
            if (unheard > MOST_UNHEARD) {
                unheard = 0;
                call.ask(Arrays.asList(name));
            }
        }
    }
}
