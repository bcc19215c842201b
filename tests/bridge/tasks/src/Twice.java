import java.util.*;
import org.apache.tools.ant.*;

public class Twice implements TaskContainer {
    private final List<Task> tasks = new ArrayList<>();

    public void addTask(Task task) { tasks.add(task); }

    public void execute() {
        tasks.forEach(Task::perform);
        tasks.forEach(Task::perform);
    }
}
