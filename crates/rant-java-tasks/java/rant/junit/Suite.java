package rant.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Runs one test class with the version of JUnit that it is written for. */
public final class Suite implements Predicate<String> {
    /** What {@link Junit4} does. That class is there only if JUnit 4 is. */
    interface Framework {
        void run(Class<?> type, List<String> methods, Report report);
    }

    private final Report report;

    public Suite(Consumer<String[]> channel) {
        report = new Report(channel);
    }

    /**
     * Runs a class and says whether to go on. The line has a number, the name, the options and
     * perhaps the methods, with tabs between them.
     */
    @Override
    public boolean test(String line) {
        String[] parts = line.split("\t", -1);
        List<String> options = Arrays.asList(parts[2].split(","));
        List<String> methods = null;
        if (parts.length > 3) {
            methods = new ArrayList<>(Arrays.asList(parts[3].split(",")));
            methods.remove("");
        }
        if (options.contains("skip-non-tests") && !hasTests(parts[1])) {
            return true;
        }
        boolean haltsOnFailure = options.contains("halt-on-failure");
        boolean haltsOnError = haltsOnFailure || options.contains("halt-on-error");
        report.suiteStarted(parts[0]);
        try {
            run(load(parts[1]), methods, new Junit3(report, haltsOnError, haltsOnFailure));
        } catch (InvocationTargetException problem) {
            report.error(Report.NO_TEST, problem.getCause());
        } catch (Exception | LinkageError problem) {
            report.error(Report.NO_TEST, problem);
        }
        report.suiteEnded();
        return !(haltsOnError && report.hasErrors || haltsOnFailure && report.hasFailures);
    }

    /** Each version of JUnit bounds the class of a test in its own way. A raw one suits them all. */
    @SuppressWarnings({"rawtypes", "unchecked"})
    private void run(Class type, List<String> methods, Junit3 junit3) throws Exception {
        Method factory = methods == null ? factory(type) : null;
        Framework junit4 = TestCase.class.isAssignableFrom(type) ? null : junit4();
        if (factory != null) {
            junit3.run((Test) factory.invoke(null));
        } else if (junit4 != null) {
            junit4.run(type, methods, report);
        } else if (methods == null) {
            junit3.run(new TestSuite(type));
        } else {
            TestSuite chosen = new TestSuite(type.getName());
            for (String method : methods) {
                chosen.addTest(TestSuite.createTest(type, method));
            }
            junit3.run(chosen);
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Suite.class.getClassLoader());
    }

    private static Framework junit4() throws ReflectiveOperationException {
        try {
            return (Framework) load("rant.junit.Junit4").getDeclaredConstructor().newInstance();
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    private static Method factory(Class<?> type) {
        try {
            Method method = type.getMethod("suite");
            return Modifier.isStatic(method.getModifiers()) ? method : null;
        } catch (NoSuchMethodException absent) {
            return null;
        }
    }

    private static boolean hasTests(String name) {
        try {
            Class<?> type = load(name);
            if (factory(type) != null || has(type.getAnnotations(), "org.junit.runner.RunWith")) {
                return true;
            }
            boolean isOld = TestCase.class.isAssignableFrom(type);
            for (Method method : type.getMethods()) {
                boolean isNamed =
                        method.getName().startsWith("test") && method.getParameterCount() == 0;
                if (isOld ? isNamed : has(method.getAnnotations(), "org.junit.Test")) {
                    return !Modifier.isAbstract(type.getModifiers());
                }
            }
            return false;
        } catch (ClassNotFoundException | LinkageError problem) {
            // Running it reports the problem.
            return true;
        }
    }

    private static boolean has(Annotation[] annotations, String name) {
        return Arrays.stream(annotations)
                .anyMatch(it -> it.annotationType().getName().equals(name));
    }
}
