package rant.junit;

import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;

/** Runs tests through the interfaces of JUnit 3, which JUnit 4 has too. */
final class Junit3 implements TestListener {
    private final TestResult result = new TestResult();
    private final Report report;
    private final boolean haltsOnError;
    private final boolean haltsOnFailure;

    Junit3(Report report, boolean haltsOnError, boolean haltsOnFailure) {
        this.report = report;
        this.haltsOnError = haltsOnError;
        this.haltsOnFailure = haltsOnFailure;
    }

    void run(Test test) {
        report.isAdapted = test.getClass().getName().equals("junit.framework.JUnit4TestAdapter");
        result.addListener(this);
        report.begin(test.countTestCases());
        test.run(result);
    }

    @Override
    public void startTest(Test test) {
        report.started(identify(test));
    }

    @Override
    public void endTest(Test test) {
        report.ended(identify(test));
    }

    @Override
    public void addFailure(Test test, AssertionFailedError failure) {
        report.failure(identify(test), failure);
        if (haltsOnFailure) {
            result.stop();
        }
    }

    @Override
    public void addError(Test test, Throwable error) {
        report.error(identify(test), error);
        if (haltsOnError) {
            result.stop();
        }
    }

    private static String[] identify(Test test) {
        String type = test.getClass().getName();
        if (test instanceof TestCase) {
            String name = String.valueOf(((TestCase) test).getName());
            return new String[] {type, name, test.toString()};
        }
        return Report.identify(test.toString(), type);
    }
}
