import org.apache.tools.ant.*;
import org.apache.tools.ant.types.*;

public class Probe extends Task {
    private static int calls;
    private String action;

    public void setAction(String action) { this.action = action; }

    @Override
    public void execute() {
        Project project = getProject();
        switch (action) {
            case "properties":
                log("local=" + project.getProperty("near") + " user=" + project.getUserProperty("given"));
                project.setNewProperty("near.too", project.replaceProperties("${near}!"));
                project.setNewProperty("fixed", "second");
                project.setProperty("loose", "second");
                break;
            case "references":
                Path given = project.getReference("given.path");
                log(given + " same=" + (given == project.getReference("given.path")));
                project.addReference("made.path", new Path(project, "a.jar:b.jar"));
                FileSet set = new FileSet();
                set.setProject(project);
                set.setDir(project.resolveFile("src"));
                set.setIncludes("P*");
                project.addReference("made.set", set);
                break;
            case "print":
                System.out.println("to out");
                System.err.println("to err");
                log("hidden", Project.MSG_VERBOSE);
                project.log("from the project");
                System.out.print("unended");
                break;
            case "count":
                log("call " + ++calls + " in " + getOwningTarget().getName() + " at " + getLocation().getLineNumber());
                project.setNewProperty("counted", "yes");
                break;
            case "target":
                project.executeTarget("called");
                break;
            case "define":
                project.addTaskDefinition("again", Probe.class);
                break;
            default:
                throw new ExitStatusException("no action " + action, 3);
        }
    }
}
