package rant.junit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Consumer;

/** Turns what happens in one test class into events. Each has a time, in milliseconds. */
final class Report {
    /** The class, the name and the label of no test in particular. */
    static final String[] NO_TEST = {null, null, null};

    private final Consumer<String[]> channel;
    private long started;
    /** Whether JUnit 4 tests run behind an adapter, which takes their failures for errors. */
    boolean isAdapted;
    volatile boolean hasErrors;
    volatile boolean hasFailures;

    Report(Consumer<String[]> channel) {
        this.channel = channel;
    }

    void suiteStarted(String index) {
        send("suite", NO_TEST, index);
    }

    void suiteEnded() {
        send("suite-end", NO_TEST);
    }

    /** Restarts the clock, which leaves the loading of classes out of the time. */
    void begin(int count) {
        started = System.nanoTime();
        send("count", NO_TEST, String.valueOf(count));
    }

    void started(String[] test) {
        send("start", test);
    }

    void ended(String[] test) {
        send("end", test);
    }

    void skipped(String[] test, String reason) {
        send("skip", test, reason);
    }

    void ignored(String[] test, String reason) {
        send("ignore", test, reason);
    }

    void failure(String[] test, Throwable failure) {
        problem("failure", test, failure);
    }

    void error(String[] test, Throwable error) {
        problem("error", test, error);
    }

    private void problem(String kind, String[] test, Throwable problem) {
        boolean isAssertion = kind.equals("failure") || isAdapted && problem instanceof AssertionError;
        hasFailures |= isAssertion;
        hasErrors |= !isAssertion;
        StringWriter trace = new StringWriter();
        problem.printStackTrace(new PrintWriter(trace));
        String type = problem.getClass().getName();
        send(kind, test, problem.getMessage(), type, trace.toString(), String.valueOf(isAssertion));
    }

    private void send(String kind, String[] test, String... details) {
        String[] event = new String[5 + details.length];
        event[0] = kind;
        event[1] = String.valueOf(started == 0 ? 0 : (System.nanoTime() - started) / 1_000_000);
        System.arraycopy(test, 0, event, 2, 3);
        System.arraycopy(details, 0, event, 5, details.length);
        channel.accept(event);
    }

    /** The class, the name and the label of a test that JUnit 4 labels {@code name(class)}. */
    static String[] identify(String label, String classOfSuite) {
        int open = label.lastIndexOf('(');
        if (open < 0 || !label.endsWith(")")) {
            return new String[] {classOfSuite, label, label};
        }
        String owner = label.substring(open + 1, label.length() - 1);
        return new String[] {owner, label.substring(0, open), label};
    }
}
