import java.util.Scanner;
import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.input.InputRequest;

public class Shouting implements InputHandler {
    @Override
    public void handleInput(InputRequest request) {
        request.setInput(request.getPrompt() + " " + new Scanner(System.in).nextLine().toUpperCase());
    }
}
