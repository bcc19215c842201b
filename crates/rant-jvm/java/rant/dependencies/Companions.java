package rant.dependencies;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import rant.dependencies.Classes.Facts;

/**
 * The classes that must be compiled together with a source, for its classes to get the same bytes.
 *
 * <p>The compiler copies parameters into the constructor of an anonymous class, and into a bridge to
 * an inherited method. It finds their names and flags in a source, but not in a class file.
 */
final class Companions {
    private Companions() {}

    static Set<String> of(Uses uses, Classes classes) {
        Set<String> names = new TreeSet<>();
        for (TypeMirror type : uses.extendedAnonymously) {
            Facts parent = classes.of(type);
            if (parent != null && !parent.isOfJdk()) {
                names.add(parent.name);
            }
        }
        for (TypeElement element : uses.declared) {
            Facts facts = classes.of(element);
            for (Facts ancestor : View.ancestors(facts)) {
                boolean isCandidate = ancestor != facts && !ancestor.isOfJdk();
                if (isCandidate && mayBridgeTo(ancestor, facts, classes)) {
                    names.add(ancestor.name);
                }
            }
        }
        return names;
    }

    private static boolean mayBridgeTo(Facts ancestor, Facts own, Classes classes) {
        boolean exposes = isPublic(own.element.getModifiers()) && !isPublic(ancestor.element.getModifiers());
        for (List<ExecutableElement> group : ancestor.methods().values()) {
            for (ExecutableElement method : group) {
                Set<Modifier> flags = method.getModifiers();
                boolean isInherited = isPublic(flags) && !flags.contains(Modifier.STATIC)
                    && !flags.contains(Modifier.ABSTRACT) && !method.getSimpleName().contentEquals("<init>");
                if (isInherited && (exposes || hasOtherErasure(method, ancestor, own, classes))
                    && !isOverridden(method, own, classes)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether an interface that {@code own} adds declares {@code method} with other erased types. */
    private static boolean hasOtherErasure(ExecutableElement method, Facts owner, Facts own, Classes classes) {
        for (Facts parent : own.parents) {
            if (!parent.element.getKind().isInterface()) {
                continue;
            }
            for (Facts other : View.ancestors(parent)) {
                for (ExecutableElement declared : other == owner ? empty() : namedLike(method, other)) {
                    if (declared.getParameters().size() == method.getParameters().size()
                        && !erasure(declared, classes).equals(erasure(method, classes))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isOverridden(ExecutableElement method, Facts own, Classes classes) {
        for (ExecutableElement candidate : namedLike(method, own)) {
            if (classes.elements.overrides(candidate, method, own.element)) {
                return true;
            }
        }
        return false;
    }

    private static List<ExecutableElement> namedLike(ExecutableElement method, Facts facts) {
        List<ExecutableElement> found = facts.methods().get(method.getSimpleName().toString());
        return found == null ? empty() : found;
    }

    private static List<ExecutableElement> empty() {
        return Collections.emptyList();
    }

    private static String erasure(ExecutableElement method, Classes classes) {
        return classes.types.erasure(method.asType()).toString();
    }

    private static boolean isPublic(Set<Modifier> flags) {
        return flags.contains(Modifier.PUBLIC);
    }
}
