package rant.bridge;

import org.apache.tools.ant.DynamicAttributeNS;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;

/**
 * A native task or macro inside a Java container. It accepts all that Ant hands it and keeps none
 * of it, as the engine reads the element itself.
 */
public final class NativeTask extends Task implements DynamicAttributeNS, TaskContainer {
    private final UnknownElement element;
    private final RemoteProject remote;

    NativeTask(UnknownElement element, RemoteProject project) {
        this.element = element;
        remote = project;
        setProject(project);
    }

    @Override
    public void setDynamicAttribute(String uri, String localName, String name, String value) {}

    @Override
    public void addTask(Task child) {}

    public void addText(String text) {}

    @Override
    public void execute() {
        remote.call("run-task", Element.describe(element));
    }
}
