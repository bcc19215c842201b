package rant.bridge;

import java.util.HashSet;
import java.util.Hashtable;
import java.util.Map;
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
        Object value = name == null ? null : project.mirror.property(name);
        return value == Mirror.UNKNOWN ? project.toJava(project.call("property", name)) : value;
    }

    @Override
    public Object getUserProperty(String name) {
        return userNames().contains(name) ? getProperty(name) : null;
    }

    private Set<String> userNames() {
        Set<String> names = project.mirror.userNames();
        return names != null ? names : new HashSet<>(project.call("user-property-names").texts());
    }

    @Override
    public Object parseProperties(String text) {
        if (text == null || !hasOwnSyntax && text.indexOf('$') < 0) {
            return text;
        }
        String expanded = hasOwnSyntax ? null : expandFromMirror(text);
        return expanded != null ? expanded : project.toJava(project.call("expand", text));
    }

    /** Null unless every dollar sign starts a property that has a text. The engine knows the other cases. */
    private String expandFromMirror(String text) {
        StringBuilder expanded = new StringBuilder();
        int done = 0;
        for (int start; (start = text.indexOf('$', done)) >= 0; ) {
            int end = text.startsWith("${", start) ? text.indexOf('}', start) : -1;
            Object value = end < 0 ? null : project.mirror.property(text.substring(start + 2, end));
            if (!(value instanceof String)) {
                return null;
            }
            expanded.append(text, done, start).append(value);
            done = end + 1;
        }
        return expanded.append(text, done, text.length()).toString();
    }

    @Override
    public Set<String> getPropertyNames() {
        return new HashSet<>(project.call("property-names").texts());
    }

    @Override
    public Hashtable<String, Object> getProperties() {
        Hashtable<String, Object> all = project.mirror.properties();
        if (all != null) {
            return all;
        }
        all = new Hashtable<>();
        for (Wire property : project.call("properties").list()) {
            all.put(property.at(0).text(), property.at(1).text());
        }
        return copyOf(all, 0);
    }

    /**
     * A copy that is as large as Ant's would be with {@code more} entries. Tasks such as
     * {@code <propertyselector>} show its order, which depends on its size.
     */
    static Hashtable<String, Object> copyOf(Map<String, Object> all, int more) {
        int size = all.size() + more;
        for (String name : ONLY_IN_ANT) {
            size += all.containsKey(name) ? 0 : 1;
        }
        Hashtable<String, Object> copy = new Hashtable<>(Math.max(2 * size, 11));
        copy.putAll(all);
        return copy;
    }

    @Override
    public Hashtable<String, Object> getUserProperties() {
        Hashtable<String, Object> all = getProperties();
        all.keySet().retainAll(userNames());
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
        if (name == null || value == null) {
            return;
        }
        if (value instanceof String && project.mirror.hasPlainSetters()) {
            project.tell(operation, name, value);
        } else {
            project.call(operation, name, project.toEngine(value));
        }
    }
}
