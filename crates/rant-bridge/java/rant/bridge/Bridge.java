package rant.bridge;

import java.io.File;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;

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
        final long level;
        /** Null while the project is being made, which already asks the engine. */
        volatile RemoteProject project;

        Frame(Call call, long level) {
            this.call = call;
            this.level = level;
        }
    }

    final Handles handles = new Handles();
    /** The Java twins of native elements, so that a reference stays the same object. */
    final Map<Long, Object> twins = new ConcurrentHashMap<>();
    final Console console = new Console(this);

    private final InheritableThreadLocal<Frame> frame = new InheritableThreadLocal<>();
    private final Deque<Frame> running = new ConcurrentLinkedDeque<>();
    private final Map<Long, RemoteProject> projects = new ConcurrentHashMap<>();
    private final Map<Long, ClassLoader> loaders = new ConcurrentHashMap<>();

    @Override
    public List<String> handle(Call call) {
        Wire request = Wire.read(call.arguments());
        Frame outer = frame.get();
        Frame own = new Frame(call, request.at(2).number());
        frame.set(own);
        running.push(own);
        try {
            own.project = project(request.at(1));
            return Wire.write(Wire.of(true, dispatch(request.at(0).text(), request.at(3), own.project)));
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

    Wire ask(RemoteProject project, String operation, Object... arguments) {
        Frame current = frame();
        if (current == null) {
            throw new BuildException("The task that started this thread has ended");
        }
        Wire answer = Wire.read(current.call.ask(Wire.write(Wire.of(operation, project.id, arguments))));
        if (!answer.at(0).flag()) {
            throw new Failure(answer.at(1));
        }
        return answer.at(1);
    }

    RemoteProject project(Wire header) {
        RemoteProject project = projects.computeIfAbsent(header.at(0).number(), id -> new RemoteProject(this, id));
        project.header = header;
        return project;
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
                return null;
            case "run":
                Element.root(arguments.at(0), project).run();
                project.targets.publish();
                return null;
            case "perform":
                perform(handles.get(arguments.at(0)));
                project.targets.publish();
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
