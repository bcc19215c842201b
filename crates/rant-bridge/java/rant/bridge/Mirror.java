package rant.bridge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A copy of a project's properties, ids and definitions, which saves questions. It mirrors {@code mirror.rs}. */
final class Mirror {
    /** What the engine last told one of its calls. */
    static final class View {
        /** Another thread of the build may change anything, so a view lasts only this many nanoseconds. */
        private static final long LIFE = 5_000_000;

        final Mirror mirror;
        /** Null if the engine must be asked for everything. */
        final Map<String, Wire> locals;
        /** How many changes the call had sent when it asked. */
        private final int changesSent;
        private final long made = System.nanoTime();

        private View(Mirror mirror, Map<String, Wire> locals, int changesSent) {
            this.mirror = mirror;
            this.locals = locals;
            this.changesSent = changesSent;
        }

        boolean holdsFor(Bridge.Frame frame) {
            return locals == null || changesSent == frame.changesSent.get() && System.nanoTime() - made < LIFE;
        }
    }

    /** The answer about a name that only the engine can give. */
    static final Object UNKNOWN = new Object();
    /** After this many single reads, it pays to copy all properties. */
    private static final int READS_BEFORE_COPY = 16;

    private final RemoteProject project;
    private final Map<List<?>, Object> meanings = new HashMap<>();
    private long nameChanges;
    /** The global properties that are text; null while there is no copy. */
    private Hashtable<String, Object> texts;
    private Set<String> objectNames;
    private Set<String> userNames;
    private long serial;
    private int reads;

    Mirror(RemoteProject project) {
        this.project = project;
    }

    /** Takes in the news that came with a request or an answer. */
    View update(Wire news, int changesSent) {
        if (news.isNothing()) {
            return new View(this, null, changesSent);
        }
        // An object that has outlived its project is answered from the one that uses it.
        long id = news.at(0).number();
        Mirror subject = id == project.id ? this : project.bridge.project(id).mirror;
        subject.apply(news.at(1).number(), news.at(3).number(), news.at(4).flag(), news.at(5));
        Map<String, Wire> locals = new HashMap<>();
        for (Wire local : news.at(2).list()) {
            locals.put(local.at(0).text(), local.at(1));
        }
        return new View(this, subject == this ? locals : null, changesSent);
    }

    private synchronized void apply(long newNameChanges, long newSerial, boolean isWhole, Wire properties) {
        if (newNameChanges > nameChanges) {
            nameChanges = newNameChanges;
            meanings.clear();
        }
        if (newSerial <= serial) {
            return;
        }
        if (isWhole) {
            texts = new Hashtable<>();
            objectNames = new HashSet<>();
            userNames = new HashSet<>();
        } else if (newSerial > serial + 1 || properties.list().isEmpty()) {
            // Earlier news is still on its way to another thread.
            forget();
        }
        serial = newSerial;
        if (texts != null) {
            for (Wire property : properties.list()) {
                store(property.at(0).text(), property.at(1), property.at(2).flag());
            }
        }
    }

    private void store(String name, Wire value, boolean isUser) {
        if (value.isText()) {
            texts.put(name, value.text());
        } else {
            texts.remove(name);
        }
        include(objectNames, name, value.flag());
        include(userNames, name, isUser);
    }

    private static void include(Set<String> names, String name, boolean belongs) {
        if (belongs) {
            names.add(name);
        } else {
            names.remove(name);
        }
    }

    /** Frees the copy of the properties. It is made again when needed. */
    synchronized void forget() {
        texts = null;
        objectNames = null;
        userNames = null;
    }

    /** The locals of this thread's task, once the copy is up to date; null if it cannot be used. */
    private Map<String, Wire> locals(boolean needsProperties) {
        Bridge.Frame frame = project.bridge.frame();
        if (frame == null) {
            return null;
        }
        View view = frame.view;
        boolean holds = view != null && view.mirror == this && view.holdsFor(frame);
        if (holds && view.locals == null) {
            return null;
        } else if (needsProperties && !hasProperties()) {
            project.bridge.limitMirrors(this);
            project.call("mirror");
        } else if (!holds) {
            project.call("news");
        }
        view = frame.view;
        return view.mirror == this ? view.locals : null;
    }

    private synchronized boolean hasProperties() {
        return texts != null;
    }

    private synchronized boolean isWorthCopying() {
        return texts != null || ++reads > READS_BEFORE_COPY;
    }

    /** Whether the engine needs nothing of Java to store a property, as far as is known just now. */
    boolean hasPlainSetters() {
        Bridge.Frame frame = project.bridge.frame();
        View view = frame == null ? null : frame.view;
        return view != null && view.mirror == this && view.locals != null;
    }

    /** The text of a property, null if it is not set, or {@link #UNKNOWN}. */
    Object property(String name) {
        boolean isComputed = name.startsWith("toString:") || name.startsWith("ant.refid:");
        Map<String, Wire> locals = !isComputed && isWorthCopying() ? locals(true) : null;
        if (locals == null) {
            return UNKNOWN;
        }
        Wire local = locals.get(name);
        if (local != null) {
            return local.flag() ? UNKNOWN : local.text();
        }
        synchronized (this) {
            return texts == null || objectNames.contains(name) ? UNKNOWN : texts.get(name);
        }
    }

    /** A table of the global properties, as {@link RemoteProperties#copyOf} makes it; or null. */
    Hashtable<String, Object> properties() {
        Map<String, Wire> locals = locals(true);
        Hashtable<String, Object> all;
        Set<String> objects;
        synchronized (this) {
            if (locals == null || texts == null) {
                return null;
            }
            all = RemoteProperties.copyOf(texts, objectNames.size());
            objects = new HashSet<>(objectNames);
        }
        for (String name : objects) {
            Wire text = project.call("global-text", name);
            if (text.isText()) {
                all.put(name, text.text());
            }
        }
        return all;
    }

    /** The names of the user properties, or null. */
    Set<String> userNames() {
        Map<String, Wire> locals = isWorthCopying() ? locals(true) : null;
        synchronized (this) {
            return locals == null || texts == null ? null : new HashSet<>(userNames);
        }
    }

    /** The answer about an id or a definition. It is fetched again only after one of those has changed. */
    @SuppressWarnings("unchecked")
    <T> T meaning(List<?> question, Supplier<T> fetch) {
        boolean isKnown;
        synchronized (this) {
            isKnown = meanings.containsKey(question);
        }
        boolean isCurrent = isKnown && locals(false) != null;
        long before;
        synchronized (this) {
            if (isCurrent && meanings.containsKey(question)) {
                return (T) meanings.get(question);
            }
            before = nameChanges;
        }
        T answer = fetch.get();
        synchronized (this) {
            if (before == nameChanges) {
                meanings.put(question, answer);
            }
        }
        return answer;
    }
}
