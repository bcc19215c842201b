package rant.bridge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Set;

import org.apache.tools.ant.Project;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.property.LocalProperties;
import org.apache.tools.ant.property.PropertyExpander;

/** Reads and sets the engine's properties, with the locals of the running task. */
final class RemoteProperties extends PropertyHelper {
    private static final String[] ONLY_IN_ANT = {"java.security.manager", "sun.java.command"};

    private final RemoteProject project;
    private volatile boolean hasOwnSyntax;

    RemoteProperties(RemoteProject project) {
        this.project = project;
        setProject(project);
    }

    /** The engine has the standard delegates and the locals itself. */
    @Override
    public void add(Delegate delegate) {
        super.add(delegate);
        if (project != null && !(delegate instanceof LocalProperties)) {
            hasOwnSyntax |= delegate instanceof PropertyExpander;
            project.call("add-delegate", project.bridge.handles.export(delegate));
        }
    }

    @Override
    public Object getProperty(String name) {
        return name == null ? null : project.toJava(project.call("property", name));
    }

    @Override
    public Object getUserProperty(String name) {
        return project.call("user-property-names").texts().contains(name) ? getProperty(name) : null;
    }

    @Override
    public Object parseProperties(String text) {
        if (text == null || !hasOwnSyntax && text.indexOf('$') < 0) {
            return text;
        }
        return project.toJava(project.call("expand", text));
    }

    @Override
    public Set<String> getPropertyNames() {
        return new HashSet<>(getProperties().keySet());
    }

    @Override
    public Hashtable<String, Object> getProperties() {
        Hashtable<String, Object> all = new Hashtable<>();
        for (Wire property : project.call("properties").list()) {
            all.put(property.at(0).text(), property.at(1).text());
        }
        // Tasks such as <propertyselector> show the order of this copy, which depends on its size.
        Set<String> fillers = new HashSet<>(Arrays.asList(ONLY_IN_ANT));
        fillers.removeAll(all.keySet());
        fillers.forEach(name -> all.put(name, ""));
        Hashtable<String, Object> copy = new Hashtable<>(all);
        fillers.forEach(copy::remove);
        return copy;
    }

    @Override
    public Hashtable<String, Object> getUserProperties() {
        Hashtable<String, Object> all = getProperties();
        all.keySet().retainAll(new HashSet<>(project.call("user-property-names").texts()));
        return all;
    }

    @Override
    public void copyUserProperties(Project other) {
        getUserProperties().forEach(getPropertyHelper(other)::setUserProperty);
    }

    @Override
    public boolean setProperty(String name, Object value, boolean verbose) {
        set("replace-property", name, value);
        return true;
    }

    @Override
    public void setNewProperty(String name, Object value) {
        set("set-property", name, value);
    }

    @Override
    public void setUserProperty(String name, Object value) {
        set("set-user-property", name, value);
    }

    @Override
    public void setInheritedProperty(String name, Object value) {
        setUserProperty(name, value);
    }

    private void set(String operation, String name, Object value) {
        if (name != null && value != null) {
            project.call(operation, name, project.toEngine(value));
        }
    }
}
