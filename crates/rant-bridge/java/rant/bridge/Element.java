package rant.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TypeAdapter;
import org.apache.tools.ant.UnknownElement;

/** An element of the buildfile, in the form that Ant configures. It mirrors {@code tree.rs}. */
final class Element extends UnknownElement {
    /** What the engine says the element is. For a nested element, its parent decides. */
    final Wire meaning;

    private final RemoteProject remote;

    static Element root(Wire request, RemoteProject project) {
        project.bridge.jvm.useDefaultExcludes(request.at(3).text());
        request.at(4).list().forEach(filter -> project.changes().useFilter(filter.at(0).text(), filter.at(1).text()));
        Target owner = project.targets.get(request.at(2).text());
        return new Element(request.at(0), request.at(1), owner, project);
    }

    /** The copy of a task that stands in a target of the engine. */
    static Element inTarget(Wire tree, Target owner, RemoteProject project) {
        return new Element(null, tree, owner, project);
    }

    private Element(Wire meaning, Wire tree, Target owner, RemoteProject project) {
        super(tree.at(2).text());
        this.meaning = meaning;
        remote = project;
        setProject(project);
        setOwningTarget(owner);
        setLocation(Place.of(tree.at(0)));
        setNamespace(tree.at(1).text());
        setQName(tree.at(3).text());
        setTaskType(ProjectHelper.genComponentName(getNamespace(), getTag()));
        setTaskName(getQName());
        RuntimeConfigurable settings = new Settings(this, meaning == null && tree.at(7).flag());
        for (Wire attribute : tree.at(4).list()) {
            settings.setAttribute(attribute.at(0).text(), attribute.at(1).text());
        }
        settings.addText(tree.at(5).text());
        for (Wire nested : tree.at(6).list()) {
            Element child = new Element(null, nested, owner, project);
            addChild(child);
            settings.addChild(child.getWrapper());
        }
    }

    void run() throws IOException {
        Task outer = remote.getThreadTask(Thread.currentThread());
        try {
            perform();
        } finally {
            // A Java container may go on printing after this task, which ran on its thread.
            remote.registerThreadTask(Thread.currentThread(), outer);
            remote.output(false).flush();
            remote.output(true).flush();
        }
    }

    @Override
    protected void handleChildren(Object parent, RuntimeConfigurable settings) {
        try {
            super.handleChildren(parent, settings);
        } catch (BuildException failure) {
            throw Misspelling.noteIn(failure, this, parent);
        }
    }

    Object create() {
        maybeConfigure();
        Object made = getRealThing();
        return made instanceof TypeAdapter ? ((TypeAdapter) made).getProxy() : made;
    }

    /** An element for the engine to run, with whatever Java code has changed in it. */
    static Object describe(UnknownElement element) {
        RuntimeConfigurable settings = element.getWrapper();
        List<Object> attributes = new ArrayList<>();
        settings.getAttributeMap().forEach((name, value) -> attributes.add(Wire.of(name, String.valueOf(value))));
        List<Object> children = new ArrayList<>();
        if (element.getChildren() != null) {
            element.getChildren().forEach(child -> children.add(describe(child)));
        }
        String written = element.getQName() == null ? element.getTag() : element.getQName();
        return Wire.of(
                Place.describe(element.getLocation()),
                element.getNamespace(),
                written,
                attributes,
                settings.getText().toString(),
                children);
    }

    /** Leaves {@code ant:if} and {@code ant:unless} to the engine. */
    private static final class Settings extends RuntimeConfigurable {
        private static final long serialVersionUID = 1L;

        private final transient Element element;
        private final boolean isGated;

        Settings(Element element, boolean isGated) {
            super(element, element.getTaskName());
            this.element = element;
            this.isGated = isGated;
        }

        @Override
        public synchronized void maybeConfigure(Project project) {
            try {
                super.maybeConfigure(project);
            } catch (BuildException failure) {
                throw Misspelling.noteIn(failure, element, getProxy());
            }
        }

        @Override
        public boolean isEnabled(UnknownElement owner) {
            return !isGated || element.remote.call("is-enabled", ((Place) element.getLocation()).node).flag();
        }
    }
}
