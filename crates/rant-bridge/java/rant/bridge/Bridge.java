package rant.bridge;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;

import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.Path;

import rant.Call;
import rant.Handler;

/** Runs Java elements for the engine, with the user's own Ant. */
public final class Bridge implements Handler {
    /** The engine's call that a thread works for. Threads that a task starts inherit it. */
    static final class Frame {
        final Call call;
        final Thread thread = Thread.currentThread();
        /** The least important level of message that anyone hears. */
        volatile long level;
        /** Null while the project is being made, which already asks the engine. */
        volatile RemoteProject project;
        volatile Mirror.View view;
        /** Counts the changes that were sent without waiting, which the view does not show. */
        final AtomicInteger changesSent = new AtomicInteger();
        final AtomicInteger notesSent = new AtomicInteger();

        Frame(Call call, long level) {
            this.call = call;
            this.level = level;
        }
    }

    /** Every so many messages wait for the engine, so that they cannot fill its memory. */
    private static final int NOTES_UNHEARD = 20_000;
    /** How many projects keep a copy of their properties. Nothing says when a child build is over. */
    private static final int MIRRORS = 16;

    /** How many projects have listeners of tasks. Those must hear of a message before the task goes on. */
    final AtomicInteger subscribedProjects = new AtomicInteger();
    final Handles handles = new Handles();
    /** The Java twins of native elements, so that a reference stays the same object. */
    final Map<Long, Object> twins = new ConcurrentHashMap<>();
    final Console console = new Console(this);
    /** Set at the launch. */
    volatile JvmState jvm;

    private final InheritableThreadLocal<Frame> frame = new InheritableThreadLocal<>();
    private final Deque<Frame> running = new ConcurrentLinkedDeque<>();
    private final Map<Long, RemoteProject> projects = new HashMap<>();
    private final Map<Long, ClassLoader> loaders = new ConcurrentHashMap<>();
    private final Deque<Mirror> mirrors = new ArrayDeque<>();

    @Override
    public List<String> handle(Call call) {
        return handle(Wire.read(call.arguments()), call);
    }

    List<String> handle(Wire request, Call call) {
        Frame outer = frame.get();
        Frame own = new Frame(call, request.at(2).number());
        frame.set(own);
        running.push(own);
        try {
            own.project = project(request.at(1));
            own.view = own.project.mirror.update(request.at(4), 0);
            return Wire.write(Wire.of(true, serve(request.at(0).text(), request.at(3), own.project, outer == null)));
        } catch (Throwable thrown) {
            return Wire.write(Wire.of(false, Failure.describe(thrown)));
        } finally {
            running.remove(own);
            frame.set(outer);
        }
    }

    /** The call that this thread works for. A pooled thread outlives that, and joins the latest. */
    Frame frame() {
        Frame own = frame.get();
        return running.contains(own) ? own : running.peek();
    }

    /** Lets the running tasks log at a level that the logger has just taken. */
    void hearUpTo(long level) {
        running.forEach(it -> it.level = Math.max(it.level, level));
    }

    Wire ask(RemoteProject project, String operation, Object... arguments) {
        Frame current = frame();
        if (current == null) {
            throw new BuildException("The task that started this thread has ended");
        }
        int changesSent = current.changesSent.get();
        Wire answer = Wire.read(current.call.ask(Wire.write(Wire.of(operation, project.id, arguments))));
        if (!answer.at(0).flag()) {
            current.view = null;
            throw new Failure(answer.at(1));
        }
        current.view = project.mirror.update(answer.at(2), changesSent);
        return answer.at(1);
    }

    /** Like {@link #ask}, but mostly does not wait. If the engine fails at it, so does the task when it ends. */
    void tell(RemoteProject project, boolean isChange, String operation, Object... arguments) {
        Frame current = frame();
        if (current == null || subscribedProjects.get() > 0
                || current.notesSent.incrementAndGet() % NOTES_UNHEARD == 0) {
            ask(project, operation, arguments);
            return;
        }
        current.call.tell(Wire.write(Wire.of(operation, project.id, arguments)));
        if (isChange) {
            current.changesSent.incrementAndGet();
        }
    }

    RemoteProject project(Wire header) {
        RemoteProject project = project(header.at(0).number());
        project.header = header;
        return project;
    }

    RemoteProject project(long id) {
        synchronized (projects) {
            RemoteProject project = projects.get(id);
            if (project == null) {
                project = new RemoteProject(this, id);
                projects.put(id, project);
            }
            return project;
        }
    }

    /** Makes room for one more copy of properties. */
    void limitMirrors(Mirror newest) {
        synchronized (mirrors) {
            mirrors.remove(newest);
            mirrors.addLast(newest);
            if (mirrors.size() > MIRRORS) {
                mirrors.removeFirst().forget();
            }
        }
    }

    ClassLoader loader(Wire description) {
        ClassLoader core = Project.class.getClassLoader();
        if (description.at(1).list().isEmpty()) {
            return core;
        }
        return loaders.computeIfAbsent(description.at(0).number(), id -> {
            // A project of its own, as the loader outlives the child build that first needs it.
            Project owner = new Project();
            Path path = new Path(owner);
            for (Wire entry : description.at(1).list()) {
                path.setLocation(entry.file());
            }
            return AntClassLoader.newAntClassLoader(core, owner, path, !description.at(2).flag());
        });
    }

    /** Runs what Java code has added to the project: a task, or the tasks of a target. */
    private static void perform(Object added) {
        if (added instanceof Target) {
            ((Target) added).execute();
        } else {
            ((Task) added).perform();
        }
    }

    /** Dispatches a call, and tells the engine what the Java code has changed, even if it fails. */
    private Object serve(String operation, Wire arguments, RemoteProject project, boolean isOutermost) throws Exception {
        try {
            return dispatch(operation, arguments, project);
        } finally {
            project.changes().afterCall(operation, arguments, isOutermost);
        }
    }

    private Object dispatch(String operation, Wire arguments, RemoteProject project) throws Exception {
        switch (operation) {
            case "launch":
                System.setProperty("java.class.path", String.join(File.pathSeparator, arguments.at(0).texts()));
                System.setProperty("ant.home", arguments.at(1).text());
                System.setProperty("ant.library.dir", arguments.at(2).text());
                console.install();
                System.setIn(new Keyboard(this));
                // The first use of such a stream links code, which a task's <permissions> may forbid.
                project.output(false).flush();
                jvm = new JvmState();
                return null;
            case "run":
                Element.root(arguments.at(0), project).run();
                project.targets.publish();
                return null;
            case "perform":
                perform(handles.get(arguments.at(0)));
                project.targets.publish();
                return null;
            case "check-network":
                JvmState.checkNetwork(project.changes());
                return null;
            case "create":
                return handles.export(Element.root(arguments.at(0), project).create());
            case "stand-in":
                return StandIn.describe(handles.get(arguments.at(0)), project);
            case "listener":
                return handles.of(project.events.createListener(arguments));
            case "event":
                project.events.deliver(arguments);
                return null;
            case "input":
                return Input.askJava(arguments, project);
            default:
                return new Roles(project).play(operation, handles.get(arguments.at(0)), arguments);
        }
    }
}
