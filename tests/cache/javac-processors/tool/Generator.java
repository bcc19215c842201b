import java.io.*;
import java.nio.file.*;
import java.util.*;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Copies its template to the classes. If there is a file "edit", it also edits a source. */
@SupportedAnnotationTypes("*")
public class Generator extends AbstractProcessor {
    public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }

    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (!round.processingOver()) return false;
        Filer filer = processingEnv.getFiler();
        try (Scanner from = new Scanner(Generator.class.getResourceAsStream("template.txt"));
             Writer to = filer.createResource(StandardLocation.CLASS_OUTPUT, "", "made.txt").openWriter()) {
            to.write(from.nextLine() + "\n");
            if (new File("edit").delete()) {
                Files.write(Paths.get("app/App.java"), "class App { int edited; }".getBytes());
            }
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
        return false;
    }
}
