package rant.junit;

import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Runs the test classes that a file lists, and writes what happens to another file.
 *
 * <p>The first line of the list is a class path to load afresh for each class, or is empty. Each
 * other line is a {@link Suite}.
 */
public final class Main {
    public static void main(String[] args) throws Exception {
        List<String> lines = Files.readAllLines(Paths.get(args[0]));
        Channel channel = new Channel(args[1]);
        PrintStream out = System.out;
        PrintStream err = System.err;
        for (String line : lines.subList(1, lines.size())) {
            System.setOut(channel.stream("out"));
            System.setErr(channel.stream("err"));
            try {
                if (!suite(lines.get(0), channel).test(line)) {
                    break;
                }
            } finally {
                System.setOut(out);
                System.setErr(err);
            }
        }
        channel.accept(new String[] {"done"});
        // A test may have left threads behind.
        System.exit(0);
    }

    /** Only the JDK's own types can be shared with a fresh class loader. */
    @SuppressWarnings("unchecked")
    private static Predicate<String> suite(String classPath, Channel channel) throws Exception {
        ClassLoader loader = Main.class.getClassLoader();
        if (!classPath.isEmpty()) {
            List<URL> urls = new ArrayList<>();
            for (String entry : classPath.split(File.pathSeparator)) {
                urls.add(new File(entry).toURI().toURL());
            }
            loader = new URLClassLoader(urls.toArray(new URL[0]), loader.getParent());
            Thread.currentThread().setContextClassLoader(loader);
        }
        Class<?> suite = loader.loadClass("rant.junit.Suite");
        return (Predicate<String>) suite.getConstructor(Consumer.class).newInstance(channel);
    }
}
