import java.util.Locale;
import java.util.TimeZone;

/** Shows what an earlier build may have left in the JVM, and leaves all of it. */
public class Leaver extends org.apache.tools.ant.Task {
    private static int runs;

    @Override
    public void execute() {
        boolean hasThread = Thread.getAllStackTraces().keySet().stream().anyMatch(it -> it.getName().equals("left"));
        log("version 1, run " + ++runs + ", " + System.getProperty("left") + ", " + TimeZone.getDefault().getID()
                + ", " + Locale.getDefault().equals(Locale.JAPAN) + ", " + hasThread + ", " + System.getenv("WORD"));
        System.setProperty("left", "left");
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
        Locale.setDefault(Locale.JAPAN);
        new Thread(java.util.concurrent.locks.LockSupport::park, "left").start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
    }
}
