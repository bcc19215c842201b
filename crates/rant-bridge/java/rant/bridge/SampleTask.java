package rant.bridge;

import java.io.File;

import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.FileSet;
import org.apache.tools.ant.types.Path;

/** Does what most tasks do, for the {@link Rehearsal}. It touches no file. */
public final class SampleTask extends Task {
    private final FileSet files = new FileSet();
    private File file;
    private Path path;

    public void setFile(File file) {
        this.file = file;
    }

    public void addPath(Path path) {
        this.path = path;
    }

    @Override
    public void execute() {
        files.setFile(file);
        log(String.join(", ", path.list()), 0);
        System.out.println(getProject().getProperties().size());
        getProject().setNewProperty("c", getProject().getProperty("a"));
        getProject().getReference("d");
    }
}
