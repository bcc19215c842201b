package rant.bridge;

import java.io.PrintStream;

import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.DefaultLogger;

/** Stands for the build's logger, which tasks look for among the listeners to change its level. */
public final class MainLogger extends DefaultLogger {
    private final RemoteProject project;
    /** Shows the log of a project that Java code has made and given this listener. */
    private final BuildListener relay;

    MainLogger(RemoteProject project, BuildListener relay) {
        this.project = project;
        this.relay = relay;
    }

    /** Tasks read the level from the field, as older releases of Ant have no method for it. */
    void updateLevel() {
        JvmState jvm = project.bridge.jvm;
        if (jvm.logLevel == null) {
            jvm.logLevel = project.call("log-level").number();
        }
        msgOutputLevel = jvm.logLevel.intValue();
    }

    @Override
    public void setMessageOutputLevel(int level) {
        msgOutputLevel = level;
        project.bridge.jvm.logLevel = (long) level;
        project.changes().send("log-level", level);
        project.bridge.hearUpTo(level);
    }

    @Override
    public void setOutputPrintStream(PrintStream stream) {
        project.changes().remark("BuildLogger.setOutputPrintStream", "the log stays where it is; use -logfile");
    }

    @Override
    public void setErrorPrintStream(PrintStream stream) {
        project.changes().remark("BuildLogger.setErrorPrintStream", "the log stays where it is; use -logfile");
    }

    @Override
    public void setEmacsMode(boolean isEmacs) {
        project.changes().remark("BuildLogger.setEmacsMode", "the log keeps its form; use -emacs");
    }

    @Override
    public void messageLogged(BuildEvent event) {
        relay.messageLogged(event);
    }

    @Override
    public void targetStarted(BuildEvent event) {
        relay.targetStarted(event);
    }

    @Override
    public void buildFinished(BuildEvent event) {}
}
