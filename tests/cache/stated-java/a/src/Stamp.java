import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.FileSet;

public class Stamp extends Task {
    private File to;
    private FileSet files;

    public void setTo(File to) {
        this.to = to;
    }

    public void addFileset(FileSet files) {
        this.files = files;
    }

    @Override
    public void execute() {
        String[] names = files.getDirectoryScanner().getIncludedFiles();
        String text = getProject().getProperty("version") + " " + names.length;
        try {
            Files.write(to.toPath(), Arrays.asList(text));
        } catch (IOException cause) {
            throw new BuildException(cause);
        }
        log("Stamped " + to, 1);
        getProject().setNewProperty("kept", "by the task");
        getProject().setProperty("replaced", "by the task");
    }
}
