package rant.bridge;

import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;

/** A table of the project as Java code gets it. In Ant, a change to it is one to the project. */
abstract class LiveTable<V> extends Hashtable<String, V> {
    private static final long serialVersionUID = 1L;

    /** The entries that the project has been told of. */
    private final transient Map<String, V> known;

    LiveTable(Map<String, V> content) {
        // The size decides the order, which tasks may show.
        super(Math.max(2 * content.size(), 11));
        content.forEach(super::put);
        known = new HashMap<>(content);
    }

    abstract void added(String name, V value);

    abstract void removed(String name);

    @Override
    public synchronized V put(String name, V value) {
        V old = super.put(name, value);
        publish(name);
        return old;
    }

    @Override
    public synchronized V remove(Object name) {
        V old = super.remove(name);
        publish(String.valueOf(name));
        return old;
    }

    /** Tells the project of the changes that were made in other ways, such as through an iterator. */
    synchronized void publish() {
        for (String name : known.keySet().toArray(new String[0])) {
            publish(name);
        }
        for (String name : keySet().toArray(new String[0])) {
            publish(name);
        }
    }

    private void publish(String name) {
        V value = get(name);
        if (value == null && known.remove(name) != null) {
            removed(name);
        } else if (value != null && known.put(name, value) != value) {
            added(name, value);
        }
    }
}
