package rant.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import org.apache.tools.ant.Location;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.taskdefs.condition.Condition;

/** A target of the engine. Its tasks stay there, and Java code that asks for them gets copies. */
final class RemoteTarget extends Target {
    /** The copy of a task, and how it read when the engine last heard of it. */
    private static final class Copy {
        final Element element;
        volatile List<String> known;

        Copy(Element element) {
            this.element = element;
            known = Wire.write(Element.describe(element));
        }
    }

    private final RemoteProject project;
    private final List<Task> addedTasks = new CopyOnWriteArrayList<>();
    private volatile List<Copy> copies;
    /** Set while Ant makes a condition of the name of a property. */
    private boolean isNamingProperty;

    RemoteTarget(RemoteProject project, String name) {
        this.project = project;
        super.setProject(project);
        super.setName(name);
        Wire facts = project.call("target", name);
        if (!facts.isNothing()) {
            super.setLocation(Place.of(facts.at(0)));
            facts.at(1).texts().forEach(super::addDependency);
            super.setDescription(facts.at(2).text());
            isNamingProperty = true;
            super.setIf(facts.at(3).text());
            super.setUnless(facts.at(4).text());
            isNamingProperty = false;
        }
    }

    @Override
    public void execute() {
        project.call("run-target", getName());
    }

    @Override
    public void addDependency(String dependency) {
        super.addDependency(dependency);
        project.call("add-dependency", getName(), dependency);
    }

    @Override
    public void addTask(Task task) {
        project.call("add-task", getName(), project.bridge.handles.of(task));
        addedTasks.add(task);
    }

    @Override
    public synchronized Task[] getTasks() {
        if (copies == null) {
            List<Copy> made = new ArrayList<>();
            for (Wire tree : project.call("target-tasks", getName()).list()) {
                made.add(new Copy(Element.inTarget(tree, this, project)));
            }
            copies = made;
            project.changes().open(this);
        }
        List<Task> all = new ArrayList<>();
        copies.forEach(copy -> all.add(copy.element));
        all.addAll(addedTasks);
        return all.toArray(new Task[0]);
    }

    /** Sends the tasks whose attributes, text or nested elements Java code has changed. */
    void publishTasks() {
        for (int at = 0; at < copies.size(); at++) {
            Copy copy = copies.get(at);
            Element element = copy.element;
            Object tree = Element.describe(element);
            if (!copy.known.equals(Wire.write(tree))) {
                copy.known = Wire.write(tree);
                project.changes().send("target-tasks", getName(), at, tree);
            }
            boolean isConfigured = element.getRealThing() != null && !(element.getRealThing() instanceof NativeTask);
            if (isConfigured || !element.getQName().equals(element.getTaskName())) {
                String shortfall = "only changes to their attributes, text and nested elements reach the build";
                project.changes().remark("Target.getTasks", shortfall);
            }
        }
    }

    @Override
    public void setDescription(String description) {
        super.setDescription(description);
        sendAttribute("description", description);
    }

    @Override
    public synchronized void setIf(String property) {
        isNamingProperty = true;
        super.setIf(property);
        isNamingProperty = false;
        sendAttribute("if", getIf());
    }

    @Override
    public synchronized void setUnless(String property) {
        isNamingProperty = true;
        super.setUnless(property);
        isNamingProperty = false;
        sendAttribute("unless", getUnless());
    }

    @Override
    public synchronized void setIf(Condition condition) {
        remarkOnCondition("Target.setIf");
    }

    @Override
    public synchronized void setUnless(Condition condition) {
        remarkOnCondition("Target.setUnless");
    }

    @Override
    public void setName(String name) {
        remarkUnless(getName().equals(name), "Target.setName", "the target keeps its name");
    }

    @Override
    public void setProject(Project other) {
        remarkUnless(other == project, "Target.setProject", "the target stays in its project");
    }

    @Override
    public void setLocation(Location location) {
        super.setLocation(location);
        project.changes().remark("Target.setLocation", "errors name the place in the buildfile");
    }

    @Override
    public void addDataType(RuntimeConfigurable type) {
        project.changes().remark("Target.addDataType", "the target does not get it; use addTask");
    }

    private void sendAttribute(String name, String value) {
        project.changes().send("target-attributes", getName(), name, value);
    }

    private void remarkOnCondition(String method) {
        remarkUnless(isNamingProperty, method, "the target does not test a Condition; give it the name of a property");
    }

    private void remarkUnless(boolean isHarmless, String method, String shortfall) {
        if (!isHarmless) {
            project.changes().remark(method, shortfall);
        }
    }
}
