package rant.dependencies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import rant.dependencies.Classes.Facts;

/** All the classes whose declarations could change how one source is compiled. */
final class View {
    final Set<Facts> seen = Uses.byIdentity();
    final Set<String> packages = new HashSet<>();

    private final Classes classes;
    private final Set<TypeMirror> visited = Uses.byIdentity();
    private final List<TypeMirror> pending = new ArrayList<>();

    View(Uses uses, Classes classes) {
        this.classes = classes;
        pending.addAll(uses.types);
        for (Element element : uses.elements) {
            if (element instanceof PackageElement) {
                packages.add(((PackageElement) element).getQualifiedName().toString().replace('.', '/'));
            } else if (element != null) {
                pending.add(element.asType());
                if (element.getEnclosingElement() instanceof TypeElement) {
                    pending.add(element.getEnclosingElement().asType());
                }
            }
        }
        follow();
        addCandidates(uses);
        follow();
    }

    private void follow() {
        while (!pending.isEmpty()) {
            TypeMirror type = pending.remove(pending.size() - 1);
            if (type == null || !visited.add(type)) {
                continue;
            }
            try {
                Classes.addParts(type, pending);
            } catch (RuntimeException missing) {
                // Its class cannot be loaded, and counts by its name.
            }
            Facts facts = classes.of(type);
            if (facts != null && !facts.isOfJdk() && seen.add(facts)) {
                pending.addAll(facts.header);
            }
        }
    }

    /** Adds the signatures that the compiler has compared, though the trees show at most the winner. */
    private void addCandidates(Uses uses) {
        Set<String> names = new HashSet<>(uses.methods);
        Set<Facts> constructed = Uses.byIdentity();
        for (TypeMirror type : uses.constructed) {
            constructed.add(classes.of(type));
        }
        for (TypeElement element : uses.declared) {
            constructed.addAll(classes.of(element).parents);
            addInheritedTwice(classes.of(element), names);
        }
        for (TypeMirror type : uses.functions) {
            addAbstract(classes.of(type), names);
        }
        names.remove("<init>");
        for (Facts facts : seen) {
            for (Map.Entry<String, List<ExecutableElement>> group : facts.methods().entrySet()) {
                String name = group.getKey();
                if (names.contains(name) || name.equals("<init>") && constructed.contains(facts)) {
                    for (ExecutableElement method : group.getValue()) {
                        pending.add(method.asType());
                    }
                }
            }
        }
    }

    /** Two inherited methods of one name may clash, or one may implement the other. */
    private static void addInheritedTwice(Facts facts, Set<String> names) {
        Set<String> once = new HashSet<>();
        for (Facts ancestor : ancestors(facts)) {
            for (String name : ancestor.methods().keySet()) {
                if (!once.add(name)) {
                    names.add(name);
                }
            }
        }
    }

    private static void addAbstract(Facts facts, Set<String> names) {
        for (Facts ancestor : ancestors(facts)) {
            if (ancestor.isOfJdk()) {
                continue;
            }
            for (Map.Entry<String, List<ExecutableElement>> group : ancestor.methods().entrySet()) {
                for (ExecutableElement method : group.getValue()) {
                    if (method.getModifiers().contains(Modifier.ABSTRACT)) {
                        names.add(group.getKey());
                    }
                }
            }
        }
    }

    static Set<Facts> ancestors(Facts facts) {
        Set<Facts> found = Uses.byIdentity();
        if (facts != null) {
            facts.addAncestors(found);
        }
        return found;
    }
}
