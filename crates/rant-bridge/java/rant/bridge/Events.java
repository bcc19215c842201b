package rant.bridge;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.BuildLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.SubBuildListener;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.util.ClasspathUtils;

/** Messages to the engine, and its events to Java listeners. It mirrors {@code listener.rs}. */
final class Events {
    private final RemoteProject project;
    private final AtomicBoolean isSubscribed = new AtomicBoolean();
    /** Listeners tell tasks apart by identity. */
    private final Map<Long, HeardTask> tasks = new ConcurrentHashMap<>();
    /** What a listener logs about a message is dropped, or it would hear that too. */
    private final ThreadLocal<Boolean> isHearingMessage = ThreadLocal.withInitial(() -> false);

    Events(RemoteProject project) {
        this.project = project;
    }

    void log(Task from, String message, int level) {
        send(from == null ? null : String.valueOf(from.getTaskName()), message, level);
    }

    /** Logs under the name of the native task that is running. */
    void logForNativeTask(String message, int level) {
        send(Boolean.TRUE, message, level);
    }

    private void send(Object label, String message, int level) {
        Bridge.Frame frame = project.bridge.frame();
        if (frame == null || level > frame.level || isHearingMessage.get()) {
            return;
        }
        String text = String.valueOf(message);
        if (text.endsWith(System.lineSeparator())) {
            text = text.substring(0, text.length() - System.lineSeparator().length());
        }
        project.bridge.tell(project, false, "log", level, label, text);
    }

    /** Has the engine send its events for as long as a task's listener is there to hear them. */
    void updateSubscription() {
        boolean isWanted = false;
        for (BuildListener listener : project.listeners()) {
            isWanted |= !(listener instanceof MainLogger) && !(listener instanceof AntClassLoader);
        }
        if (project.bridge.frame() != null && isSubscribed.getAndSet(isWanted) != isWanted) {
            project.bridge.subscribedProjects.addAndGet(isWanted ? 1 : -1);
            project.call(isWanted ? "subscribe" : "unsubscribe");
        }
    }

    /** Makes a listener, logger or input handler that the command line names. */
    Object createListener(Wire request) {
        Object made = ClasspathUtils.newInstance(
                request.at(0).text(), Project.class.getClassLoader(), classOf(request.at(1).text()));
        project.setProjectReference(made);
        if (request.at(1).text().equals("logger")) {
            BuildLogger logger = (BuildLogger) made;
            logger.setMessageOutputLevel((int) request.at(2).at(0).number());
            logger.setOutputPrintStream(project.bridge.console.out);
            logger.setErrorPrintStream(project.bridge.console.err);
            logger.setEmacsMode(request.at(2).at(1).flag());
        }
        return made;
    }

    private static Class<?> classOf(String kind) {
        if (kind.equals("inputhandler")) {
            return InputHandler.class;
        }
        return kind.equals("logger") ? BuildLogger.class : BuildListener.class;
    }

    /** Gives an event, or several messages, to one listener, or else to those that tasks have added. */
    void deliver(Wire news) {
        String kind = news.at(1).text();
        BuildEvent event = event(kind, news.at(2).text(), news.at(3));
        if (!news.at(5).isNothing()) {
            event.setException(new Failure(news.at(5)));
        }
        List<BuildListener> listeners = news.at(0).isNothing()
                ? project.listeners()
                : Collections.singletonList(project.bridge.handles.get(news.at(0)));
        isHearingMessage.set(kind.equals("message"));
        try {
            project.bridge.console.directly(() -> {
                if (news.at(4).isNothing()) {
                    listeners.forEach(it -> method(kind).accept(it, event));
                } else {
                    deliverMessages(news.at(4), event, listeners);
                }
            });
        } finally {
            isHearingMessage.set(false);
        }
    }

    /** A listener that fails at one message still hears the others. */
    private void deliverMessages(Wire messages, BuildEvent place, List<BuildListener> listeners) {
        RuntimeException failure = null;
        for (Wire message : messages.list()) {
            BuildEvent event = place.getTask() != null ? new BuildEvent(place.getTask())
                    : place.getTarget() != null ? new BuildEvent(place.getTarget())
                    : new BuildEvent(project);
            event.setMessage(message.at(1).text(), (int) message.at(0).number());
            try {
                for (BuildListener listener : listeners) {
                    listener.messageLogged(event);
                }
            } catch (RuntimeException thrown) {
                failure = failure == null ? thrown : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private BuildEvent event(String kind, String target, Wire task) {
        if (task.isNothing()) {
            return target == null ? new BuildEvent(project) : new BuildEvent(project.targets.get(target));
        }
        long node = task.at(0).at(0).number();
        HeardTask known = kind.equals("task-finished") ? tasks.remove(node) : tasks.get(node);
        if (known == null) {
            known = new HeardTask(task.at(1).text(), project.changes());
            known.setProject(project);
            known.setOwningTarget(project.targets.get(target == null ? "" : target));
            known.setLocation(Place.of(task.at(0)));
            known.setTaskType(task.at(1).text());
        }
        known.setLabel(task.at(2).text());
        if (kind.equals("task-started")) {
            tasks.put(node, known);
        }
        return new BuildEvent(known);
    }

    private static BiConsumer<BuildListener, BuildEvent> method(String kind) {
        switch (kind) {
            case "build-started":
                return BuildListener::buildStarted;
            case "build-finished":
                return BuildListener::buildFinished;
            case "target-started":
                return BuildListener::targetStarted;
            case "target-finished":
                return BuildListener::targetFinished;
            case "task-started":
                return BuildListener::taskStarted;
            case "task-finished":
                return BuildListener::taskFinished;
            case "child-started":
                return ofChildren(SubBuildListener::subBuildStarted);
            case "child-finished":
                return ofChildren(SubBuildListener::subBuildFinished);
            default:
                return BuildListener::messageLogged;
        }
    }

    private static BiConsumer<BuildListener, BuildEvent> ofChildren(
            BiConsumer<SubBuildListener, BuildEvent> method) {
        return (listener, event) -> {
            if (listener instanceof SubBuildListener) {
                method.accept((SubBuildListener) listener, event);
            }
        };
    }

    /** Shows the log of a project that Java code has made and given this project's listeners. */
    BuildListener fromJavaProjects() {
        return new BuildListener() {
            @Override
            public void messageLogged(BuildEvent event) {
                if (!(event.getProject() instanceof RemoteProject)) {
                    log(event.getTask(), event.getMessage(), event.getPriority());
                }
            }

            @Override
            public void targetStarted(BuildEvent event) {
                String name = event.getTarget().getName();
                if (!(event.getProject() instanceof RemoteProject) && !name.isEmpty()) {
                    log(null, System.lineSeparator() + name + ":", Project.MSG_INFO);
                }
            }

            @Override
            public void targetFinished(BuildEvent event) {}

            @Override
            public void taskStarted(BuildEvent event) {}

            @Override
            public void taskFinished(BuildEvent event) {}

            @Override
            public void buildStarted(BuildEvent event) {}

            @Override
            public void buildFinished(BuildEvent event) {}
        };
    }
}
