public class Inherit extends org.apache.tools.ant.Task {
    @Override
    public void execute() {
        log("before");
        try {
            new ProcessBuilder("sh", "-c", "cat; echo complaint >&2").inheritIO().start().waitFor();
        } catch (Exception problem) {
            throw new org.apache.tools.ant.BuildException(problem);
        }
        log("after");
    }
}
