import org.apache.tools.ant.Project;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;

/** Shows properties and a path before and after its own changes and those of its nested tasks. */
public class Reader extends Task implements TaskContainer {
    private final java.util.List<Task> nested = new java.util.ArrayList<>();
    private String set;
    private String await;

    public void setSet(String set) {
        this.set = set;
    }

    public void setAwait(String await) {
        this.await = await;
    }

    @Override
    public void addTask(Task task) {
        nested.add(task);
    }

    @Override
    public void execute() {
        Project project = getProject();
        show();
        if (set != null) {
            project.setProperty("a", set);
            project.setNewProperty("b", set);
            project.setProperty("user", set);
            show();
        }
        for (Task task : nested) {
            task.perform();
            show();
        }
        while (await != null && project.getProperty(await) == null) {
            project.setNewProperty("waiting", "true");
        }
    }

    private void show() {
        Project project = getProject();
        Object listed = project.getProperties().get("c");
        String read = project.replaceProperties("${a} ${b} ${c}") + " " + project.getUserProperty("user");
        log(read + " " + listed + " " + String.valueOf((Object) project.getReference("path")).replaceAll(".*[/\\\\]", ""));
    }
}
