import org.apache.tools.ant.Task;
import org.apache.tools.ant.taskdefs.Java;
import org.apache.tools.ant.types.Path;

public class Runner extends Task {
    @Override
    public void execute() {
        Java java = new Java(this);
        java.setClassname("Runner$Program");
        java.setClasspath(new Path(getProject(), "."));
        java.setFailonerror(true);
        java.execute();
    }

    public static class Program {
        public static void main(String[] args) {
            System.out.println("in the same JVM");
        }
    }
}
