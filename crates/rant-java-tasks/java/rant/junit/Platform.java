package rant.junit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test class on the JUnit Platform, and turns what happens into events. */
public final class Platform implements Predicate<String>, TestExecutionListener {
    private static Launcher launcher;

    private final Consumer<String[]> channel;
    private final Map<TestIdentifier, Long> starts = new ConcurrentHashMap<>();
    private volatile TestPlan plan;
    private volatile long planStart;
    private volatile boolean hasFailures;

    public Platform(Consumer<String[]> channel) {
        this.channel = channel;
    }

    /**
     * Runs a class and says whether to go on. The line has a number, the name, and then lists with
     * commas: the options, the methods, the engines to include and exclude, and the tags likewise.
     * Tabs stand between these.
     */
    @Override
    public boolean test(String line) {
        String[] parts = line.split("\t", -1);
        send("suite", parts[0]);
        try {
            if (launcher == null) {
                launcher = LauncherFactory.create();
            }
            launcher.execute(request(parts), this);
        } catch (RuntimeException | LinkageError problem) {
            send("broken", trace(problem));
            return false;
        }
        send("suite-end", millisSince(planStart));
        return !(hasFailures && list(parts, 2).contains("halt-on-failure"));
    }

    private static LauncherDiscoveryRequest request(String[] parts) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
        if (list(parts, 3).isEmpty()) {
            request.selectors(DiscoverySelectors.selectClass(parts[1]));
        }
        for (String method : list(parts, 3)) {
            request.selectors(DiscoverySelectors.selectMethod(parts[1], method));
        }
        if (!list(parts, 4).isEmpty()) {
            request.filters(EngineFilter.includeEngines(list(parts, 4)));
        }
        if (!list(parts, 5).isEmpty()) {
            request.filters(EngineFilter.excludeEngines(list(parts, 5)));
        }
        if (!list(parts, 6).isEmpty()) {
            request.filters(TagFilter.includeTags(list(parts, 6)));
        }
        if (!list(parts, 7).isEmpty()) {
            request.filters(TagFilter.excludeTags(list(parts, 7)));
        }
        return request.build();
    }

    private static List<String> list(String[] parts, int index) {
        List<String> items = new ArrayList<>();
        for (String item : (index < parts.length ? parts[index] : "").split(",")) {
            if (!item.trim().isEmpty()) {
                items.add(item.trim());
            }
        }
        return items;
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        this.plan = plan;
        planStart = System.nanoTime();
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        starts.put(node, System.nanoTime());
        if (className(node) != null) {
            send("class", node.getUniqueId(), className(node));
        }
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        long inside = plan.getDescendants(node).stream().filter(TestIdentifier::isTest).count();
        ended(node, "SKIPPED", reason, String.valueOf(node.isTest() ? inside + 1 : inside), null);
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        String status = result.getStatus().name();
        if (status.equals("FAILED")) {
            hasFailures = true;
        }
        Throwable problem = result.getThrowable().orElse(null);
        if (problem == null) {
            ended(node, status, null, null, null);
        } else {
            ended(node, status, problem.getMessage(), problem.getClass().getName(), trace(problem));
        }
    }

    /** The detail is the class of what was thrown, or how many tests were skipped. */
    private void ended(TestIdentifier node, String status, String message, String detail, String trace) {
        TestIdentifier owner = node;
        while (owner != null && className(owner) == null) {
            owner = plan.getParent(owner).orElse(null);
        }
        Long start = starts.remove(node);
        send(
                "end",
                owner == null ? null : owner.getUniqueId(),
                owner == null ? null : className(owner),
                node.isTest() ? "test" : owner == node ? "class" : "container",
                node.getLegacyReportingName(),
                node.getDisplayName(),
                start == null ? "0" : millisSince(start),
                status,
                message,
                detail,
                trace);
    }

    /** The name of the class that a node stands for, or null. */
    private static String className(TestIdentifier node) {
        TestSource source = node.getSource().orElse(null);
        return source instanceof ClassSource ? ((ClassSource) source).getClassName() : null;
    }

    private static String millisSince(long start) {
        return String.valueOf((System.nanoTime() - start) / 1_000_000);
    }

    private static String trace(Throwable problem) {
        StringWriter trace = new StringWriter();
        problem.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    private void send(String... event) {
        channel.accept(event);
    }
}
