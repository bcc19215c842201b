package rant.bridge;

import java.util.Hashtable;
import java.util.Map;

/** A table of the project as Java code gets it. In Ant, a change to it is one to the project. */
abstract class LiveTable<V> extends Hashtable<String, V> {
    private static final long serialVersionUID = 1L;

    LiveTable(Map<String, V> content) {
        // The size decides the order, which tasks may show.
        super(Math.max(2 * content.size(), 11));
        content.forEach(super::put);
    }

    abstract void added(String name, V value);

    abstract void removed(String name);

    @Override
    public synchronized V put(String name, V value) {
        if (get(name) != value) {
            added(name, value);
        }
        return super.put(name, value);
    }

    @Override
    public synchronized V remove(Object name) {
        if (containsKey(name)) {
            removed((String) name);
        }
        return super.remove(name);
    }

    @Override
    public synchronized void clear() {
        keySet().forEach(this::removed);
        super.clear();
    }
}
