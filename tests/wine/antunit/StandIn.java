import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Vector;
import java.util.stream.Collectors;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectComponent;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.taskdefs.Sequential;
import org.apache.tools.ant.taskdefs.condition.Condition;
import org.apache.tools.ant.types.LogLevel;
import org.apache.tools.ant.types.PropertySet;
import org.apache.tools.ant.types.resources.FileResource;

/** As much of AntUnit as Ant needs to run its own tests. Debian has no package of the real one. */
public class StandIn extends Task {
    private final List<PropertySet> properties = new ArrayList<>();
    private FileResource file;

    public void setFailOnError(boolean unused) {}

    public Object createPlainListener() {
        return new Object();
    }

    public void add(FileResource file) {
        this.file = file;
    }

    public void add(PropertySet set) {
        properties.add(set);
    }

    @Override
    public void execute() {
        Project suite = load(file.getFile());
        run(suite, "suiteSetUp");
        for (String test : suite.getTargets().keySet()) {
            if (test.startsWith("test") && !test.equals("test")) {
                Project project = load(file.getFile());
                boolean passed = run(project, "setUp", test) & run(project, "tearDown");
                log("Target: " + test + (passed ? " took some time" : " FAILED"));
            }
        }
        run(suite, "suiteTearDown");
    }

    private Project load(File buildfile) {
        Project project = new Project();
        getProject().initSubProject(project);
        project.initProperties();
        properties.forEach(set -> set.getProperties().forEach((name, value) -> project.setUserProperty("" + name, "" + value)));
        project.setUserProperty("ant.file", buildfile.getPath());
        ProjectHelper.configureProject(project, buildfile);
        Log log = new Log();
        project.addBuildListener(log);
        project.addReference(Log.class.getName(), log);
        return project;
    }

    private boolean run(Project project, String... names) {
        Vector<String> targets = new Vector<>(List.of(names));
        targets.retainAll(project.getTargets().keySet());
        current = project;
        try {
            project.executeTargets(targets);
            return true;
        } catch (BuildException failure) {
            log(failure.toString());
            return false;
        }
    }

    /** What Java code prints belongs to the log of the test that is running. */
    private Project current;

    @Override
    protected void handleOutput(String text) {
        current.demuxOutput(text, false);
    }

    @Override
    protected void handleErrorOutput(String text) {
        current.demuxOutput(text, true);
    }

    static class Log extends DefaultLogger {
        final List<BuildEvent> messages = new Vector<>();

        @Override
        public void targetStarted(BuildEvent event) {}

        @Override
        public void messageLogged(BuildEvent event) {
            messages.add(event);
        }
    }

    public static class LogContains extends ProjectComponent implements Condition {
        private String text;
        private int level = Project.MSG_INFO;
        private boolean mergeLines = true;

        public void setText(String text) {
            this.text = text;
        }

        public void setLevel(LogLevel level) {
            this.level = level.getLevel();
        }

        public void setMergeLines(boolean mergeLines) {
            this.mergeLines = mergeLines;
        }

        @Override
        public boolean eval() {
            Log log = getProject().getReference(Log.class.getName());
            return log.messages.stream()
                    .filter(event -> event.getPriority() <= level)
                    .map(event -> event.getMessage() + (mergeLines ? "" : System.lineSeparator()))
                    .collect(Collectors.joining())
                    .contains(text);
        }
    }

    public static class ExpectFailure extends Sequential {
        private String expected = "";

        public void setExpectedMessage(String expected) {
            this.expected = expected;
        }

        public void setMessage(String unused) {}

        @Override
        public void execute() {
            try {
                super.execute();
            } catch (BuildException failure) {
                if (String.valueOf(failure.getMessage()).contains(expected)) {
                    return;
                }
                throw failure;
            }
            throw new BuildException("Expected a failure");
        }
    }
}
