package rant.junit;

import java.util.List;
import junit.framework.AssertionFailedError;
import org.junit.Ignore;
import org.junit.runner.Description;
import org.junit.runner.Request;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runner.notification.RunNotifier;

/** Runs tests through the interfaces of JUnit 4. */
final class Junit4 extends RunListener implements Suite.Framework {
    private static final String SUITE = "junit.framework.TestSuite";

    private Report report;

    @Override
    public void run(Class<?> type, List<String> methods, Report report) {
        this.report = report;
        Request request = Request.aClass(type);
        Runner runner = (methods == null ? request : request.filterWith(only(methods))).getRunner();
        RunNotifier notifier = new RunNotifier();
        notifier.addListener(this);
        report.begin(runner.testCount());
        runner.run(notifier);
    }

    @Override
    public void testStarted(Description test) {
        report.started(identify(test));
    }

    @Override
    public void testFinished(Description test) {
        report.ended(identify(test));
    }

    @Override
    public void testFailure(Failure failure) {
        Throwable problem = failure.getException();
        if (problem instanceof AssertionError && !(problem instanceof AssertionFailedError)) {
            // Readers of Ant's reports know a failure by this type.
            String message = problem.getMessage();
            Throwable known =
                    message == null ? new AssertionFailedError() : new AssertionFailedError(message);
            known.setStackTrace(problem.getStackTrace());
            problem = known.initCause(problem.getCause());
        }
        if (problem instanceof AssertionFailedError) {
            report.failure(identify(failure.getDescription()), problem);
        } else {
            report.error(identify(failure.getDescription()), problem);
        }
    }

    /** JUnit has had this since 4.5. */
    public void testAssumptionFailure(Failure failure) {
        report.skipped(identify(failure.getDescription()), failure.getMessage());
    }

    @Override
    public void testIgnored(Description test) {
        Ignore ignore = annotation(test);
        String label = test.getDisplayName();
        boolean hasReason = ignore != null && !ignore.value().isEmpty() && label.endsWith(")");
        String[] identity = Report.identify(label, "junit.framework.JUnit4TestCaseFacade");
        report.ignored(identity, hasReason ? ignore.value() : null);
    }

    /** The oldest versions of JUnit 4 do not tell a test's annotations. */
    private static Ignore annotation(Description test) {
        try {
            return (Ignore) Description.class.getMethod("getAnnotation", Class.class).invoke(test, Ignore.class);
        } catch (ReflectiveOperationException tooOld) {
            return null;
        }
    }

    private static String[] identify(Description test) {
        return Report.identify(test.getDisplayName(), SUITE);
    }

    private static Filter only(List<String> methods) {
        return new Filter() {
            @Override
            public boolean shouldRun(Description test) {
                return methods.contains(identify(test)[1])
                        || test.getChildren().stream().anyMatch(this::shouldRun);
            }

            @Override
            public String describe() {
                return methods.isEmpty() ? "No methods" : "Methods " + String.join(",", methods);
            }
        };
    }
}
