package rant.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.types.AbstractFileSet;
import org.apache.tools.ant.types.FileList;
import org.apache.tools.ant.types.FilterSet;
import org.apache.tools.ant.types.PatternSet;

/** Tells the engine what Java code has changed. It mirrors {@code changes.rs}. */
final class Changes {
    /** The twin of a native reference, and what it held when Java code got it. */
    private static final class Lent {
        final Object twin;
        final Object content;

        Lent(Object twin, Object content) {
            this.twin = twin;
            this.content = content;
        }
    }

    private static final int TABLES_KEPT = 16;

    private final RemoteProject project;
    private final Set<String> remarked = ConcurrentHashMap.newKeySet();
    private final Map<String, Lent> lent = new ConcurrentHashMap<>();
    private final List<RemoteTarget> openedTargets = new CopyOnWriteArrayList<>();
    /** The tables that the running task has got. Of many, only the latest are likely to be in use. */
    private final Deque<LiveTable<?>> tables = new ConcurrentLinkedDeque<>();
    /** The global filters that the engine has. */
    private final Map<String, String> filters = new HashMap<>();

    Changes(RemoteProject project) {
        this.project = project;
    }

    void send(Object... change) {
        project.header = project.call("change", change);
    }

    /** Says that a method does less than in Ant. Each must be listed in docs/custom-tasks.md. */
    void remark(String method, String shortfall) {
        if (remarked.add(method)) {
            project.call("remark-on", method, shortfall);
        }
    }

    /** Takes over a global filter of the engine. */
    synchronized void useFilter(String token, String value) {
        if (!value.equals(filters.put(token, value))) {
            project.getGlobalFilterSet().addFilter(token, value);
        }
    }

    /** Notes what the twin of a native reference holds, as the running task may change it. */
    void lend(String id, Object twin) {
        Lent known = lent.get(id);
        Object content = known != null && known.twin == twin ? null : contentOf(twin);
        if (content != null) {
            lent.put(id, new Lent(twin, content));
        }
    }

    /** Notes that the running task has a table of the project, and may change it. */
    <V> LiveTable<V> lend(LiveTable<V> table) {
        tables.add(table);
        LiveTable<?> oldest = tables.size() > TABLES_KEPT ? tables.poll() : null;
        if (oldest != null) {
            oldest.publish();
        }
        return table;
    }

    /** Notes that Java code has the tasks of a target, and may change them at any time. */
    void open(RemoteTarget target) {
        openedTargets.add(target);
    }

    /** Sends the changes that no method tells of. If there are none, the engine hears nothing. */
    void publish() {
        try {
            for (Object[] change : project.bridge.jvm.takeChanges()) {
                send(change);
            }
        } catch (SecurityException refused) {
            // A task's <permissions> are in force. Its changes are found once it has ended.
        }
        for (Object[] change : takeFilters()) {
            send(change);
        }
        for (LiveTable<?> table : tables) {
            table.publish();
        }
        for (RemoteTarget target : openedTargets) {
            target.publishTasks();
        }
        for (Map.Entry<String, Lent> entry : lent.entrySet()) {
            Lent loan = entry.getValue();
            if (!loan.content.equals(contentOf(loan.twin)) && lent.remove(entry.getKey(), loan)) {
                project.shareTwin(entry.getKey(), loan.twin);
            }
        }
    }

    /** Publishes after a call of the engine, unless a later one will do so soon enough. */
    void afterCall(String operation, Wire arguments, boolean isOutermost) {
        boolean isTask = operation.equals("run") || operation.equals("perform");
        // Messages and tasks are too many to look after each.
        boolean isFrequent = operation.equals("event") && !arguments.at(1).text().startsWith("build-")
                && !arguments.at(1).text().startsWith("target-");
        if (project.bridge.jvm != null && (isTask || isOutermost && !isFrequent)) {
            publish();
            if (isOutermost) {
                lent.clear();
                tables.clear();
                project.bridge.jvm.checkStreams(this);
            }
        }
    }

    private synchronized List<Object[]> takeFilters() {
        List<Object[]> changes = new ArrayList<>();
        FilterSet global = project.getGlobalFilterSet();
        if (global.hasFilters() && !filters.equals(global.getFilterHash())) {
            for (Map.Entry<String, String> filter : global.getFilterHash().entrySet()) {
                if (!filter.getValue().equals(filters.put(filter.getKey(), filter.getValue()))) {
                    changes.add(Wire.of("filters", filter.getKey(), filter.getValue()));
                }
            }
        }
        if (!global.getBeginToken().equals("@") || !global.getEndToken().equals("@") || !global.isRecurse()) {
            remark("Project.getGlobalFilterSet", "native tasks take only its tokens, and not its settings");
        }
        return changes;
    }

    /** What a task can change in an object, or null if it is of another kind, or incomplete. */
    private Object contentOf(Object twin) {
        try {
            if (twin instanceof AbstractFileSet) {
                AbstractFileSet set = (AbstractFileSet) twin;
                String patterns = Arrays.toString(set.mergeIncludes(project)) + Arrays.toString(set.mergeExcludes(project));
                return Arrays.asList(
                        set.getDir(project),
                        patterns,
                        set.selectorCount(),
                        set.isCaseSensitive(),
                        set.isFollowSymlinks(),
                        set.getDefaultexcludes());
            }
            boolean isPlain = twin instanceof FileList || twin instanceof PatternSet || twin instanceof FilterSet;
            return isPlain ? Wire.write(StandIn.describe(twin, project)) : null;
        } catch (BuildException incomplete) {
            return null;
        }
    }
}
