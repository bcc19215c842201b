package rant.bridge;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ExitStatusException;
import org.apache.tools.ant.Location;

/** An error of the engine on its way through Java code. It mirrors {@code failure.rs}. */
final class Failure extends BuildException {
    private static final long serialVersionUID = 1L;
    private static final int FRAMES_SHOWN = 8;

    private final long handle;

    Failure(Wire error) {
        super(error.at(1).text(), Place.of(error.at(2)));
        handle = error.at(0).number();
    }

    /** The engine's own error if this is one, or else the message, place, status and advice. */
    static Object describe(Throwable thrown) {
        if (thrown instanceof Failure) {
            return ((Failure) thrown).handle;
        }
        if (!(thrown instanceof BuildException)) {
            return Wire.of(thrown.toString(), null, null, trace(thrown));
        }
        Location location = ((BuildException) thrown).getLocation();
        Object status =
                thrown instanceof ExitStatusException ? ((ExitStatusException) thrown).getStatus() : null;
        Throwable cause = thrown;
        for (int depth = 0; cause instanceof BuildException && depth < FRAMES_SHOWN; depth++) {
            cause = cause.getCause();
        }
        String help = cause == null ? null : trace(cause);
        String message = String.valueOf(thrown.getMessage());
        return Wire.of(message, Place.describe(location), status, help, Misspelling.describe(thrown));
    }

    private static String trace(Throwable thrown) {
        StringBuilder trace = new StringBuilder("the Java code threw ").append(thrown);
        StackTraceElement[] frames = thrown.getStackTrace();
        for (int i = 0; i < Math.min(frames.length, FRAMES_SHOWN); i++) {
            if (frames[i].getClassName().contains(".reflect.")) {
                break;
            }
            trace.append("\n  at ").append(frames[i]);
        }
        return trace.toString();
    }
}
