package rant.bridge;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.TreeSet;

import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.IntrospectionHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.TypeAdapter;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.UnsupportedAttributeException;
import org.apache.tools.ant.UnsupportedElementException;

/** What an element could have had in place of a name that it does not know. It rides on the error. */
final class Misspelling extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Object description;

    private Misspelling(UnknownElement owner, boolean isAttribute, String name, Set<String> known) {
        super(null, null, false, false);
        description = Wire.of(Place.describe(owner.getLocation()), isAttribute, name, known);
    }

    /** Adds one to {@code failure}, if that is about a name which {@code object} does not know. */
    static BuildException noteIn(BuildException failure, UnknownElement owner, Object object) {
        Throwable cause = failure.getCause();
        boolean isAttribute = cause instanceof UnsupportedAttributeException;
        if (!isAttribute && !(cause instanceof UnsupportedElementException) || describe(failure) != null) {
            return failure;
        }
        Project project = owner.getProject();
        Object configured = object instanceof TypeAdapter ? ((TypeAdapter) object).getProxy() : object;
        IntrospectionHelper helper = IntrospectionHelper.getHelper(project, configured.getClass());
        if (isAttribute) {
            String name = ((UnsupportedAttributeException) cause).getAttribute();
            failure.addSuppressed(new Misspelling(owner, true, name, helper.getAttributeMap().keySet()));
        } else {
            String name = ((UnsupportedElementException) cause).getElement();
            failure.addSuppressed(new Misspelling(owner, false, name, children(helper, project)));
        }
        return failure;
    }

    /** The one that {@code thrown} carries, as {@code failure.rs} reads it, or null. */
    static Object describe(Throwable thrown) {
        for (Throwable note : thrown.getSuppressed()) {
            if (note instanceof Misspelling) {
                return ((Misspelling) note).description;
            }
        }
        return null;
    }

    /** The nested elements that a class names, and those of Ant's types that it takes by their class. */
    private static Set<String> children(IntrospectionHelper helper, Project project) {
        Set<String> names = new TreeSet<>(helper.getNestedElementMap().keySet());
        for (Method adder : helper.getExtensionPoints()) {
            for (AntTypeDefinition type : ComponentHelper.getComponentHelper(project).getAntTypeTable().values()) {
                // The classes of tasks and of optional types may need jars that are missing.
                if (type.getClassName().matches("org\\.apache\\.tools\\.ant\\.(types|util|filters)\\.(?!optional).*")) {
                    Class<?> known = type.getExposedClass(project);
                    if (known != null && adder.getParameterTypes()[0].isAssignableFrom(known)) {
                        names.add(type.getName());
                    }
                }
            }
        }
        return names;
    }
}
