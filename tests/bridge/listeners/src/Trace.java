import org.apache.tools.ant.*;
import org.apache.tools.ant.input.*;

public class Trace extends DefaultLogger implements InputHandler {
    @Override
    public void taskStarted(BuildEvent event) {
        out.println("starting " + event.getTask().getTaskName() + " in " + event.getTarget().getName());
    }

    @Override
    public void handleInput(InputRequest request) {
        request.setInput("answer to " + request.getPrompt());
    }

    public static class Last extends DefaultLogger {
        @Override
        public void messageLogged(BuildEvent event) {}

        @Override
        public void targetStarted(BuildEvent event) {}

        @Override
        public void buildFinished(BuildEvent event) {
            System.out.println(event.getProject().getName() + " ended with " + event.getException());
        }
    }
}
