package rant.program;

import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Calls a main method as an unforked {@code <java>} does: the task is over when the method is.
 *
 * <p>The arguments are a file, the class, and the class's own. A failure is written to the file:
 * its message, a NUL, and its stack trace.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        run(args, ClassLoader.getSystemClassLoader());
        System.out.flush();
        System.err.flush();
        System.exit(0);
    }

    static void run(String[] args, ClassLoader loader) throws Exception {
        String report = args[0];
        Class<?> program;
        try {
            program = Class.forName(args[1], false, loader);
        } catch (ClassNotFoundException missing) {
            fail(report, "Could not find " + args[1] + ". Make sure you have it in your classpath", null);
            return;
        } catch (LinkageError broken) {
            fail(report, broken.toString(), broken);
            return;
        }
        try {
            Method main = program.getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length));
        } catch (InvocationTargetException thrown) {
            fail(report, thrown.getCause().toString(), thrown.getCause());
        } catch (Exception | LinkageError unusable) {
            fail(report, unusable.toString(), unusable);
        }
    }

    private static void fail(String report, String message, Throwable cause) throws Exception {
        try (PrintWriter out = new PrintWriter(report, "UTF-8")) {
            out.print(message + '\0');
            if (cause != null) {
                cause.printStackTrace(out);
            }
        }
    }
}
