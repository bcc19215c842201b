import java.util.Set;
import javax.annotation.processing.*;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.*;
import javax.tools.StandardLocation;

/** Writes an empty file for each class. */
@SupportedAnnotationTypes("*")
public class Lister extends AbstractProcessor {
    public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }

    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element type : round.getRootElements()) {
            try {
                processingEnv.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", type + ".txt").openWriter().close();
            } catch (java.io.IOException cause) {
                throw new IllegalStateException(cause);
            }
        }
        return false;
    }
}
