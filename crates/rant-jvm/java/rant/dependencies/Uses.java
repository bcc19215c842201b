package rant.dependencies;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Collects what the compiler has found for the trees of one source. It asks nothing about any of it. */
final class Uses extends TreePathScanner<Void, Void> {
    final Set<TypeMirror> types = byIdentity();
    final Set<Element> elements = byIdentity();
    /** The simple names that were looked up as classes or packages. */
    final Set<Name> names = new HashSet<>();
    /** The methods that are called or declared. The compiler weighs all others of such a name. */
    final Set<String> methods = new HashSet<>();
    /** The types whose constructors are called. */
    final Set<TypeMirror> constructed = byIdentity();
    /** The types of lambdas and of references to methods. */
    final Set<TypeMirror> functions = byIdentity();
    /** Every class of the source, local ones too. */
    final List<TypeElement> declared = new ArrayList<>();
    /** The superclasses to which an anonymous class passes arguments. */
    final Set<TypeMirror> extendedAnonymously = byIdentity();
    /** The fields that the values of final fields are computed from. */
    final List<Element> inConstants = new ArrayList<>();

    private final Trees trees;
    private boolean isInConstant;

    Uses(Trees trees) {
        this.trees = trees;
    }

    static <T> Set<T> byIdentity() {
        return Collections.newSetFromMap(new IdentityHashMap<T, Boolean>());
    }

    @Override
    public Void scan(Tree tree, Void none) {
        if (tree != null) {
            types.add(typeOf(tree));
        }
        return super.scan(tree, none);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void none) {
        use(tree.getName());
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void none) {
        use(tree.getIdentifier());
        return super.visitMemberSelect(tree, none);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void none) {
        use(tree.getName());
        functions.add(trees.getTypeMirror(getCurrentPath()));
        if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
            constructed.add(typeOf(tree.getQualifierExpression()));
        }
        return super.visitMemberReference(tree, none);
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree tree, Void none) {
        functions.add(trees.getTypeMirror(getCurrentPath()));
        isInConstant = false;
        return super.visitLambdaExpression(tree, none);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Void none) {
        isInConstant = false;
        return super.visitMethodInvocation(tree, none);
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Void none) {
        isInConstant = false;
        TypeMirror type = typeOf(tree.getIdentifier());
        constructed.add(type);
        boolean passesArguments = !tree.getArguments().isEmpty() || tree.getEnclosingExpression() != null;
        if (tree.getClassBody() != null && passesArguments) {
            extendedAnonymously.add(type);
        }
        return super.visitNewClass(tree, none);
    }

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree tree, Void none) {
        methods.add("iterator");
        methods.add("next");
        return super.visitEnhancedForLoop(tree, none);
    }

    @Override
    public Void visitTry(TryTree tree, Void none) {
        if (!tree.getResources().isEmpty()) {
            methods.add("close");
        }
        return super.visitTry(tree, none);
    }

    @Override
    public Void visitMethod(MethodTree tree, Void none) {
        methods.add(tree.getName().toString());
        return super.visitMethod(tree, none);
    }

    @Override
    public Void visitClass(ClassTree tree, Void none) {
        // For a class that an error has left without a type, the question would start its analysis.
        if (trees.getTypeMirror(getCurrentPath()) != null) {
            declared.add((TypeElement) trees.getElement(getCurrentPath()));
        }
        return super.visitClass(tree, none);
    }

    @Override
    public Void visitVariable(VariableTree tree, Void none) {
        Tree parent = getCurrentPath().getParentPath().getLeaf();
        isInConstant = parent instanceof ClassTree
            && (tree.getModifiers().getFlags().contains(Modifier.FINAL) || parent.getKind() != Tree.Kind.CLASS);
        super.visitVariable(tree, none);
        isInConstant = false;
        return null;
    }

    private TypeMirror typeOf(Tree child) {
        return trees.getTypeMirror(new TreePath(getCurrentPath(), child));
    }

    private void use(Name name) {
        Element element = trees.getElement(getCurrentPath());
        elements.add(element);
        if (element == null || element instanceof TypeElement || element instanceof PackageElement) {
            names.add(name);
        } else if (element.getKind() == ElementKind.METHOD) {
            methods.add(name.toString());
        } else if (isInConstant && element.getKind() == ElementKind.FIELD) {
            inConstants.add(element);
        }
    }
}
