import java.io.IOException;
import java.io.InputStream;
import java.util.Scanner;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.ResourceCollection;
import org.apache.tools.ant.types.resources.Union;

/** Counts the words in some files, and keeps the total in a property. */
public class WordCount extends Task {
    private final Union sources = new Union();
    private String property;

    public void setProperty(String property) {
        this.property = property;
    }

    public void add(ResourceCollection source) {
        sources.add(source);
    }

    @Override
    public void execute() {
        long total = 0;
        for (Resource source : sources) {
            long words = count(source);
            log(source.getName() + ": " + words);
            total += words;
        }
        getProject().setNewProperty(property, Long.toString(total));
    }

    private static long count(Resource source) {
        try (InputStream bytes = source.getInputStream(); Scanner words = new Scanner(bytes, "UTF-8")) {
            long count = 0;
            for (; words.hasNext(); words.next()) {
                count++;
            }
            return count;
        } catch (IOException cause) {
            throw new BuildException("Cannot read " + source, cause);
        }
    }
}
