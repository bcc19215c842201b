package rant.dependencies;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import rant.dependencies.Classes.Facts;

/** One file that the compiler has read. */
final class Source {
    final List<String> generated = new ArrayList<>();

    private final CompilationUnitTree tree;
    private final Trees trees;
    private final Uses uses;
    private final List<TypeElement> topLevel = new ArrayList<>();
    private final Map<TypeElement, Tree> unscanned = new IdentityHashMap<>();
    private boolean isEntered;

    Source(CompilationUnitTree tree, Trees trees) {
        this.tree = tree;
        this.trees = trees;
        uses = new Uses(trees);
    }

    void findDeclarations() {
        isEntered = true;
        for (Tree declaration : tree.getTypeDecls()) {
            TreePath path = new TreePath(new TreePath(tree), declaration);
            Element element = declaration instanceof ClassTree ? trees.getElement(path) : null;
            if (element instanceof TypeElement) {
                topLevel.add((TypeElement) element);
                unscanned.put((TypeElement) element, declaration);
            }
        }
    }

    /** Takes in a top-level class that the compiler has analysed. */
    void scan(TypeElement analysed) {
        Tree declaration = unscanned.remove(analysed);
        if (declaration != null) {
            uses.scan(new TreePath(new TreePath(tree), declaration), null);
        }
    }

    /**
     * Ten words: the file; the classes that it gave; its top-level classes; the classes that it
     * sees; the simple names that it looked up; the packages that it looked in; the classes that its
     * constants come from; its companions; and texts that change with the headers of its classes,
     * and with their fields.
     */
    List<String> report(Classes classes) {
        if (isEntered) {
            scanHead();
        }
        View view = new View(uses, classes);
        List<String> seen = new ArrayList<>();
        for (Facts facts : view.seen) {
            seen.add(facts.name);
        }
        Set<String> constantsFrom = new TreeSet<>();
        for (Element field : uses.inConstants) {
            Facts owner = classes.of(field.getEnclosingElement().asType());
            if (owner != null && !owner.isOfJdk() && !uses.declared.contains(owner.element)) {
                constantsFrom.add(owner.name);
            }
        }
        StringBuilder headers = new StringBuilder();
        StringBuilder fields = new StringBuilder(joined(constantsFrom));
        List<String> declared = new ArrayList<>();
        for (TypeElement element : topLevel) {
            declared.add(classes.nameOf(element));
            describe(element, headers, fields);
        }
        return Arrays.asList(tree.getSourceFile().getName(), joined(generated), joined(declared),
            joined(seen), joined(uses.names), joined(view.packages), joined(constantsFrom),
            joined(Companions.of(uses, classes)), headers.toString(), fields.toString());
    }

    /** The compiler leaves the trees outside of classes as they are. */
    private void scanHead() {
        TreePath root = new TreePath(tree);
        if (topLevel.isEmpty()) {
            uses.scan(root, null);
            return;
        }
        List<Tree> parts = new ArrayList<Tree>(tree.getImports());
        if (tree.getPackageName() != null) {
            parts.add(tree.getPackageName());
        }
        for (Tree part : parts) {
            uses.scan(new TreePath(root, part), null);
        }
    }

    private static void describe(TypeElement element, StringBuilder headers, StringBuilder fields) {
        headers.append(element.getModifiers()).append(element.getQualifiedName()).append(' ');
        headers.append(element.getSuperclass()).append(element.getInterfaces()).append('\n');
        for (Element member : Classes.members(element)) {
            if (member instanceof TypeElement) {
                describe((TypeElement) member, headers, fields);
            } else if (member instanceof VariableElement) {
                fields.append(member.getModifiers()).append(member.getSimpleName()).append('=');
                Object value = ((VariableElement) member).getConstantValue();
                fields.append(value == null ? "" : value.getClass().getName()).append(value).append('\n');
            }
        }
    }

    private static String joined(Collection<? extends CharSequence> words) {
        return String.join(" ", words);
    }
}
