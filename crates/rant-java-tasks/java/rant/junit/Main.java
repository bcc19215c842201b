package rant.junit;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Waits for its turn, runs the test classes that a file lists, and writes what happens to another.
 *
 * <p>The arguments are a runner ({@code Suite} or {@code Platform}), the folder of both files, and
 * perhaps a test of rant's own to warm up with. The list's first line is a class path to load afresh
 * for each class, and its second the one to show as {@code java.class.path}. Either may be empty.
 * Each other line is for the runner.
 */
public final class Main {
    public static void main(String[] args) throws Exception {
        if (args.length > 2) {
            runner(args[0], "", new Channel(new ByteArrayOutputStream())).test(order(args[2]));
        }
        // The input is one byte, sent when the turn has come. Without it, rant is gone.
        if (System.in.read() < 0) {
            Runtime.getRuntime().halt(1);
        }
        run(args[0], args[1]);
    }

    /** Runs a test of rant's own in the working directory, to fill a class-data archive. */
    static void runSample(Class<?> runner, Class<?> sample) throws Exception {
        Files.write(Paths.get("orders"), Arrays.asList("", "", order(sample.getName())));
        run(runner.getName(), ".");
    }

    private static String order(String sample) {
        return "0\t" + sample + "\t";
    }

    private static void run(String runner, String folder) throws Exception {
        List<String> lines = Files.readAllLines(Paths.get(folder, "orders"));
        if (!lines.get(1).isEmpty()) {
            System.setProperty("java.class.path", lines.get(1));
        }
        Channel channel = new Channel(new FileOutputStream(new File(folder, "events"), true));
        PrintStream out = System.out;
        PrintStream err = System.err;
        for (String line : lines.subList(2, lines.size())) {
            System.setOut(channel.stream("out"));
            System.setErr(channel.stream("err"));
            try {
                if (!runner(runner, lines.get(0), channel).test(line)) {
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
    private static Predicate<String> runner(String name, String classPath, Channel channel)
            throws Exception {
        ClassLoader loader = Main.class.getClassLoader();
        if (!classPath.isEmpty()) {
            List<URL> urls = new ArrayList<>();
            for (String entry : classPath.split(File.pathSeparator)) {
                urls.add(new File(entry).toURI().toURL());
            }
            loader = new URLClassLoader(urls.toArray(new URL[0]), loader.getParent());
            Thread.currentThread().setContextClassLoader(loader);
        }
        Class<?> runner = loader.loadClass(name);
        return (Predicate<String>) runner.getConstructor(Consumer.class).newInstance(channel);
    }
}
