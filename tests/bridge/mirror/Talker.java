import org.apache.tools.ant.Task;

/** Logs more than is sent line by line, and then waits until its last line was seen. */
public class Talker extends Task {
    @Override
    public void execute() {
        for (int line = 1; line <= 25000; line++) {
            if (line % 2 == 0) {
                log("line " + line);
            } else {
                System.out.println("line " + line);
            }
        }
        while (!getProject().resolveFile("seen").exists()) {
            Thread.yield();
        }
    }
}
