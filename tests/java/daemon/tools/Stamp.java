import java.io.*;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Writes a class that shows the jar's version, the working directory and any leftover state.
 * A file called `crash` or `stall` makes it do that, once.
 */
@SupportedAnnotationTypes("*")
public class Stamp extends AbstractProcessor {
    public static final String VALUE = "@VALUE@";
    private static int rounds;

    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latest();
    }

    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (new File("crash").delete()) {
            Runtime.getRuntime().halt(9);
        }
        if (new File("stall").renameTo(new File("stalled"))) {
            LockSupport.parkNanos(60_000_000_000L);
        }
        if (rounds++ == 0) {
            try (Writer out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
                out.write("class Made { String by = \"" + VALUE + " " + new File("src").exists() + "\"; }\n");
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }
        return false;
    }
}
