package rant.bridge;

import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;

/** A target of the engine. Its tasks stay there. */
final class RemoteTarget extends Target {
    private final RemoteProject project;

    RemoteTarget(RemoteProject project, String name) {
        this.project = project;
        setProject(project);
        setName(name);
        Wire facts = project.call("target", name);
        if (!facts.isNothing()) {
            setLocation(Place.of(facts.at(0)));
            facts.at(1).texts().forEach(super::addDependency);
            setDescription(facts.at(2).text());
            setIf(facts.at(3).text());
            setUnless(facts.at(4).text());
        }
    }

    @Override
    public void addDependency(String dependency) {
        super.addDependency(dependency);
        project.call("add-dependency", getName(), dependency);
    }

    @Override
    public void addTask(Task task) {
        project.call("add-task", getName(), project.bridge.handles.of(task));
    }

    @Override
    public void execute() {
        project.call("run-target", getName());
    }
}
