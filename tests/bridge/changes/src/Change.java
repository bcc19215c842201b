import java.util.Locale;
import java.util.TimeZone;

import org.apache.tools.ant.*;
import org.apache.tools.ant.types.FileSet;
import org.apache.tools.ant.types.PatternSet;

/** Changes the build in the way that its attribute names, and then runs the tasks inside it. */
public class Change extends org.apache.tools.ant.taskdefs.Sequential {
    private String what;

    public void setWhat(String what) {
        this.what = what;
    }

    public static void main(String[] arguments) {
        System.out.println(System.getProperty("mode") + " " + TimeZone.getDefault().getID() + " " + Locale.getDefault());
    }

    @Override
    public void execute() {
        Project project = getProject();
        switch (what) {
            case "header":
                project.setName("renamed");
                project.setDefault("all");
                project.setDescription("new");
                log(project.getName() + " " + project.getDefaultTarget() + " " + project.getDescription());
                break;
            case "jvm":
                System.setProperty("mode", "of the task");
                System.setProperty("shadowed", "of the task");
                TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
                Locale.setDefault(Locale.GERMANY);
                DirectoryScanner.addDefaultExclude("**/*.skipped");
                break;
            case "filters":
                project.getGlobalFilterSet().addFilter("V", "9");
                log(project.getGlobalFilterSet().replaceTokens("@V@ @W@"));
                break;
            case "references":
                project.<FileSet>getReference("files").setExcludes("b");
                project.<PatternSet>getReference("patterns").setIncludes("b");
                project.getReferences().remove("gone");
                project.getReferences().keySet().removeIf(id -> id.endsWith(".too"));
                break;
            case "targets":
                project.getTargets().get("closed").setUnless("ant.version");
                project.getTargets().get("opened").setIf("ant.version");
                project.getTargets().get("opened").setUnless("");
                Task[] tasks = getOwningTarget().getTasks();
                log(tasks.length + " tasks, the last at line " + tasks[1].getLocation().getLineNumber());
                tasks[1].perform();
                tasks[1].getRuntimeConfigurableWrapper().setAttribute("message", "changed in ${ant.project.name}");
                break;
            case "base":
                project.setBaseDir(project.resolveFile("data"));
                log(project.resolveFile("a").toString());
                break;
            case "quiet":
            case "loud":
                for (BuildListener listener : project.getBuildListeners()) {
                    if (listener instanceof BuildLogger) {
                        ((BuildLogger) listener).setMessageOutputLevel(what.equals("loud") ? 2 : 1);
                    }
                }
                log("shown if loud");
                break;
            default:
                project.setKeepGoingMode(true);
        }
        super.execute();
    }
}
