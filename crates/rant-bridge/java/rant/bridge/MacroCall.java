package rant.bridge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.taskdefs.MacroInstance;

/** A call of one of the engine's macros, which Java code has made with {@code createTask}. */
public final class MacroCall extends MacroInstance {
    private final RemoteProject remote;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Object> children = new ArrayList<>();
    private String text = "";

    MacroCall(String name, RemoteProject project) {
        remote = project;
        setProject(project);
        setTaskType(name);
        setTaskName(name);
    }

    @Override
    public void setDynamicAttribute(String name, String value) {
        attributes.put(name, value);
    }

    @Override
    public void addText(String text) {
        this.text = text;
    }

    @Override
    public void addTask(Task child) {
        if (!(child instanceof UnknownElement)) {
            throw new BuildException("A macro takes elements, and not a task that is already made");
        }
        children.add(rant.bridge.Element.describe((UnknownElement) child));
    }

    @Override
    public void execute() {
        List<Object> pairs = new ArrayList<>();
        attributes.forEach((name, value) -> pairs.add(Wire.of(name, value)));
        String name = getTaskType();
        int colon = name.lastIndexOf(':');
        String namespace = colon < 0 ? null : name.substring(0, colon);
        Object element = Wire.of(null, namespace, name.substring(colon + 1), pairs, text, children);
        remote.call("run-task", element);
    }
}
