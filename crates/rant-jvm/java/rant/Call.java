package rant;

import java.util.Arrays;
import java.util.List;

/** A request from rant, and the way back to the thread that made it. Any thread may use it. */
public final class Call {
    /** What rant answered when a callback failed. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    static final ThreadLocal<Call> CURRENT = new InheritableThreadLocal<>();

    final Lines out = new Lines(this, "out");
    final Lines err = new Lines(this, "err");
    private final Host host;
    private final int caller;
    private final List<String> arguments;
    private volatile boolean isOver;

    Call(Host host, int caller, List<String> arguments) {
        this.host = host;
        this.caller = caller;
        this.arguments = arguments;
    }

    /** The innermost call that this thread serves, or that started this thread; else null. */
    public static Call current() {
        return CURRENT.get();
    }

    void finish() {
        out.finish();
        err.finish();
        isOver = true;
    }

    boolean isOver() {
        return isOver;
    }

    /** What rant passed. */
    public List<String> arguments() {
        return arguments;
    }

    /** Adds to the build's log, at a level from 0 for errors to 4 for debugging. */
    public void log(int level, String message) {
        tell(Arrays.asList("log", Integer.toString(level), message));
    }

    /** Sends rant a message, and does not wait for it to be read. It keeps its place among all others. */
    public void tell(List<String> message) {
        host.send(new Frame(Frame.NOTE, caller, 0, message));
    }

    /** Calls back into rant. The calls that rant makes before it answers run on this thread. */
    public List<String> ask(List<String> question) {
        return host.ask(caller, question);
    }
}
