import org.apache.tools.ant.Task;
import org.apache.tools.ant.taskdefs.MacroInstance;
import org.apache.tools.ant.types.Path;

public class ScriptLike extends Task {
    @Override
    public void execute() {
        log("The project has a name: " + (getProject().getCopyOfReferences().get("demo") == getProject()));

        MacroInstance call = (MacroInstance) getProject().createTask("greet");
        call.setDynamicAttribute("whom", "Java");
        call.perform();

        Path path = getProject().getReference("growing");
        path.setLocation(getProject().resolveFile("second"));
    }
}
