package rant.bridge;

import java.io.File;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.DemuxOutputStream;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;

/** A project of the engine, as Java code sees it. The engine owns its state. */
final class RemoteProject extends ChangeableProject {
    /** The references that are Ant's own machinery, and stay on this side. */
    private static final List<String> MACHINERY = Arrays.asList(
            ComponentHelper.COMPONENT_HELPER_REFERENCE,
            MagicNames.REFID_PROPERTY_HELPER,
            MagicNames.REFID_PROJECT_HELPER,
            MagicNames.REFID_LOCAL_PROPERTIES,
            MagicNames.ANT_EXECUTOR_REFERENCE);

    final Bridge bridge;
    final long id;
    final Mirror mirror = new Mirror(this);
    final Events events = new Events(this);
    final Definitions definitions = new Definitions(this);
    final Targets targets = new Targets(this);
    /** The id, name, default target and directory. A listener sees the project before it has them. */
    volatile Wire header;

    private final Changes changes = new Changes(this);
    private final OutputStream out = new DemuxOutputStream(this, false);
    private final OutputStream err = new DemuxOutputStream(this, true);

    RemoteProject(Bridge bridge, long id) {
        this.bridge = bridge;
        this.id = id;
        addReference(MagicNames.REFID_PROPERTY_HELPER, new RemoteProperties(this));
        addReference(ComponentHelper.COMPONENT_HELPER_REFERENCE, definitions);
        definitions.initDefaultDefinitions();
        setInputHandler(new Input(this));
        super.addBuildListener(new MainLogger(this, events.fromJavaProjects()));
    }

    @Override
    Changes changes() {
        return changes;
    }

    @Override
    Wire call(String operation, Object... arguments) {
        if (operation.startsWith("run-")) {
            changes.publish();
        }
        return bridge.ask(this, operation, arguments);
    }

    /** Changes something in the engine, which must not need Java for that, and does not wait. */
    void tell(String operation, Object... arguments) {
        bridge.tell(this, true, operation, arguments);
    }

    OutputStream output(boolean isError) {
        return isError ? err : out;
    }

    @Override
    public String getName() {
        return header.at(1).text();
    }

    @Override
    public String getDefaultTarget() {
        return header.at(2).text();
    }

    @Override
    public File getBaseDir() {
        return header.at(3).file().getAbsoluteFile();
    }

    @Override
    public String getDescription() {
        return call("description").text();
    }

    @Override
    @SuppressWarnings("deprecation")
    public File resolveFile(String name) {
        return resolveFile(name, getBaseDir());
    }

    /** A project that Java code starts by itself is Ant's, with the classes defined here. */
    @Override
    public Project createSubProject() {
        Project child = new Project();
        initSubProject(child);
        return child;
    }

    @Override
    public void initSubProject(Project child) {
        super.initSubProject(child);
        definitions.copyTo(ComponentHelper.getComponentHelper(child));
    }

    // References

    @Override
    @SuppressWarnings("unchecked")
    public <T> T getReference(String id) {
        if (id == null) {
            return null;
        }
        return MACHINERY.contains(id) ? super.getReference(id) : (T) fetch(id);
    }

    private Wire reference(String id) {
        return mirror.meaning(Arrays.asList(id), () -> call("reference", id));
    }

    /** The engine's reference. The project itself is one too, under its name. */
    private Object fetch(String id) {
        Wire found = reference(id);
        if (found.isNothing()) {
            return id.equals(getName()) ? this : null;
        }
        Object value = toJava(found);
        if (value instanceof WatchedPath && found.at(0).text().equals("element")) {
            ((WatchedPath) value).onChange(() -> shareTwin(id, value));
        } else if (found.at(0).text().equals("element")) {
            changes.lend(id, value);
        }
        return value;
    }

    /** Has native tasks ask a twin that Java code has changed, if the id still means it. */
    void shareTwin(String id, Object twin) {
        if (toJava(call("reference", id)) == twin) {
            addReference(id, twin);
        }
    }

    @Override
    public void addReference(String id, Object value) {
        if (MACHINERY.contains(id)) {
            super.getReferences().put(id, value);
        } else if (!(value instanceof NativeTask)) {
            call("add-reference", id, bridge.handles.export(value));
        }
    }

    @Override
    public boolean hasReference(String id) {
        if (MACHINERY.contains(id)) {
            return super.hasReference(id);
        }
        return id.equals(getName()) || !reference(id).isNothing();
    }

    @Override
    public Map<String, Object> getCopyOfReferences() {
        Map<String, Object> all = new HashMap<>(super.getReferences());
        List<String> ids = call("reference-ids").texts();
        if (getName() != null) {
            ids.add(getName());
        }
        for (String id : ids) {
            try {
                all.computeIfAbsent(id, this::getReference);
            } catch (BuildException hasNoTwin) {
                log("Reference " + id + " is left out: " + hasNoTwin.getMessage(), MSG_VERBOSE);
            }
        }
        return all;
    }

    @Override
    @SuppressWarnings("serial")
    public Hashtable<String, Object> getReferences() {
        return changes.lend(new LiveTable<Object>(getCopyOfReferences()) {
            @Override
            void added(String id, Object value) {
                addReference(id, value);
            }

            @Override
            void removed(String id) {
                changes.send("references", id);
            }
        });
    }

    /** The value of a property or reference. A native element is built anew from Ant's classes. */
    Object toJava(Wire value) {
        if (value.isNothing() || value.isText()) {
            return value.text();
        }
        switch (value.at(0).text()) {
            case "object":
                return bridge.handles.get(value.at(1));
            case "loader":
                return bridge.loader(value.at(1));
            default:
                long key = value.at(1).number();
                if (!bridge.twins.containsKey(key)) {
                    Object twin = Element.root(value.at(3), bridge.project(value.at(2))).create();
                    bridge.twins.putIfAbsent(key, twin);
                }
                return bridge.twins.get(key);
        }
    }

    Object toEngine(Object value) {
        return value == null || value instanceof String ? value : bridge.handles.export(value);
    }

    // Targets

    @Override
    @SuppressWarnings("serial")
    public Hashtable<String, Target> getTargets() {
        return changes.lend(new LiveTable<Target>(targets.all()) {
            @Override
            void added(String name, Target target) {
                addOrReplaceTarget(name, target);
            }

            @Override
            void removed(String name) {
                changes.remark("Project.getTargets", "a target that it takes out of that table stays in the build");
            }
        });
    }

    @Override
    public Map<String, Target> getCopyOfTargets() {
        return new HashMap<>(getTargets());
    }

    @Override
    public void addTarget(String name, Target target) {
        if (targets.has(name)) {
            throw new BuildException("Duplicate target: `" + name + "'");
        }
        addOrReplaceTarget(name, target);
    }

    @Override
    public void addOrReplaceTarget(String name, Target target) {
        target.setProject(this);
        targets.add(name, target);
    }

    @Override
    public void executeTarget(String name) {
        targets.publish();
        call("run-with-dependencies", name);
    }

    @Override
    public void executeTargets(Vector<String> names) {
        names.forEach(this::executeTarget);
    }

    @Override
    protected void fireTargetStarted(Target target) {
        targets.publish();
        if (targets.has(target.getName())) {
            call("target-started", target.getName());
        } else {
            log(System.lineSeparator() + target.getName() + ":");
        }
    }

    @Override
    protected void fireTargetFinished(Target target, Throwable thrown) {
        if (targets.has(target.getName())) {
            call("target-finished", target.getName(), thrown == null ? null : Failure.describe(thrown));
        }
    }

    // Messages go to the engine, which hands them back to the listeners here.

    @Override
    public void addBuildListener(BuildListener listener) {
        super.addBuildListener(listener);
        events.updateSubscription();
    }

    @Override
    public void removeBuildListener(BuildListener listener) {
        super.removeBuildListener(listener);
        events.updateSubscription();
    }

    @Override
    public void demuxOutput(String line, boolean isError) {
        if (getThreadTask(Thread.currentThread()) == null) {
            events.logForNativeTask(line, isError ? MSG_WARN : MSG_INFO);
        } else {
            super.demuxOutput(line, isError);
        }
    }

    @Override
    protected void fireMessageLogged(Project from, String message, Throwable cause, int level) {
        events.log(null, message, level);
    }

    @Override
    protected void fireMessageLogged(Target from, String message, Throwable cause, int level) {
        events.log(null, message, level);
    }

    @Override
    protected void fireMessageLogged(Task from, String message, Throwable cause, int level) {
        events.log(from, message, level);
    }
}
