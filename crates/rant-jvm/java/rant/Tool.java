package rant;

import java.util.Collections;
import java.util.List;
import javax.tools.DocumentationTool;
import javax.tools.ToolProvider;
import rant.dependencies.Recording;

/** Runs the tool that the first argument names. The answer starts with its exit status. */
public final class Tool implements Handler {
    @Override
    public List<String> handle(Call call) throws Exception {
        List<String> words = call.arguments();
        if (words.get(0).equals("recorded-javac")) {
            return Recording.compile(words.get(1), words.subList(2, words.size()));
        }
        String[] arguments = words.subList(1, words.size()).toArray(new String[0]);
        int status = words.get(0).equals("javac") ? javac(arguments) : javadoc(arguments);
        return Collections.singletonList(Integer.toString(status));
    }

    /** Runs the compiler, and returns its exit status. */
    public static int javac(String[] arguments) throws Exception {
        Class<?> compiler = Class.forName("com.sun.tools.javac.Main");
        return (Integer) compiler.getMethod("compile", String[].class).invoke(null, (Object) arguments);
    }

    private static int javadoc(String[] arguments) {
        DocumentationTool tool = ToolProvider.getSystemDocumentationTool();
        return tool.run(null, System.out, System.err, arguments);
    }
}
