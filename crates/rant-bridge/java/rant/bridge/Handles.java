package rant.bridge;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects that the engine knows by number. They last as long as the build. */
final class Handles {
    private final List<Object> objects = new ArrayList<>();
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();

    synchronized int of(Object object) {
        return numbers.computeIfAbsent(object, unknown -> {
            objects.add(object);
            return objects.size() - 1;
        });
    }

    @SuppressWarnings("unchecked")
    synchronized <T> T get(Wire handle) {
        return (T) objects.get((int) handle.number());
    }

    /** An object as the engine wants it: its number, and the names of all that it is. */
    Object export(Object object) {
        return Wire.of(of(object), ancestry(object.getClass()));
    }

    static Set<String> ancestry(Class<?> type) {
        Set<String> names = new LinkedHashSet<>();
        for (Class<?> next = type; next != null; next = next.getSuperclass()) {
            names.add(next.getName());
            for (Class<?> implemented : next.getInterfaces()) {
                names.addAll(ancestry(implemented));
            }
        }
        return names;
    }
}
