package rant.bridge;

import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;

import org.apache.tools.ant.Target;

/** A project's targets: the engine's, and those that Java code adds. It mirrors {@code targets.rs}. */
final class Targets {
    /** A target that Java code has made, and how much of it the engine has been told. */
    private static final class Added {
        final Target target;
        boolean isPublished;
        int publishedDependencies;

        Added(Target target) {
            this.target = target;
        }
    }

    private final RemoteProject project;
    private final Map<String, Target> remote = new HashMap<>();
    private final Map<String, Added> added = new HashMap<>();

    Targets(RemoteProject project) {
        this.project = project;
    }

    /** The top level of a buildfile is the target with the empty name. */
    synchronized Target get(String name) {
        Added own = added.get(name);
        return own != null ? own.target : remote.computeIfAbsent(name, it -> new RemoteTarget(project, it));
    }

    synchronized boolean has(String name) {
        return added.containsKey(name) || !project.call("target", name).isNothing();
    }

    synchronized Hashtable<String, Target> all() {
        Hashtable<String, Target> all = new Hashtable<>();
        project.call("targets").texts().forEach(name -> all.put(name, get(name)));
        added.forEach((name, own) -> all.put(name, own.target));
        return all;
    }

    synchronized void add(String name, Target target) {
        added.put(name, new Added(target));
    }

    /** Tells the engine what is new. That waits, as code may add a target first and fill it in later. */
    synchronized void publish() {
        added.forEach((name, own) -> {
            if (!own.isPublished) {
                project.call("add-target", name, own.target.getDescription(), project.bridge.handles.of(own.target));
                own.isPublished = true;
            }
            List<String> dependencies = Collections.list(own.target.getDependencies());
            while (own.publishedDependencies < dependencies.size()) {
                project.call("add-dependency", name, dependencies.get(own.publishedDependencies++));
            }
        });
    }
}
