package rant.bridge;

import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.input.InputRequest;
import org.apache.tools.ant.input.MultipleChoiceInputRequest;

/** Questions for the user, in both directions. */
final class Input implements InputHandler {
    private final RemoteProject project;

    Input(RemoteProject project) {
        this.project = project;
    }

    @Override
    public void handleInput(InputRequest request) {
        Object choices = request instanceof MultipleChoiceInputRequest
                ? ((MultipleChoiceInputRequest) request).getChoices()
                : Wire.of();
        request.setInput(project.call("input", request.getPrompt(), choices, request.getDefaultValue()).text());
    }

    /** Puts the engine's question to a handler that is written in Java. */
    static String askJava(Wire question, RemoteProject project) {
        String prompt = question.at(1).text();
        InputRequest request = question.at(2).list().isEmpty()
                ? new InputRequest(prompt)
                : new MultipleChoiceInputRequest(prompt, question.at(2).texts());
        request.setDefaultValue(question.at(3).text());
        InputHandler handler = project.bridge.handles.get(question.at(0));
        project.bridge.console.directly(() -> handler.handleInput(request));
        return request.getInput();
    }
}
