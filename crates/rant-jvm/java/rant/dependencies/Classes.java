package rant.dependencies;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What one run of the compiler knows about classes. Each answer is worked out once. */
final class Classes {
    /** The method that lists the subclasses of a sealed class, which older compilers lack. */
    private static final Method PERMITTED = permittedSubclasses();

    final Elements elements;
    final Types types;
    private final Map<TypeElement, Facts> known = new IdentityHashMap<>();

    /** One class. */
    final class Facts {
        final TypeElement element;
        /** As in a class file: {@code java/util/Map$Entry}. */
        final String name;
        /** The types that its declaration names, without those of its fields and methods. */
        final List<TypeMirror> header = new ArrayList<>();
        /** Its direct superclass and interfaces. */
        final List<Facts> parents = new ArrayList<>();
        private Map<String, List<ExecutableElement>> methods;

        private Facts(TypeElement element) {
            this.element = element;
            name = nameOf(element);
        }

        /** Such a class comes from the JDK, and names no class from elsewhere. */
        boolean isOfJdk() {
            return name.startsWith("java/");
        }

        /** The methods and constructors that it declares, by name. */
        Map<String, List<ExecutableElement>> methods() {
            if (methods == null) {
                methods = new HashMap<>();
                for (Element member : members(element)) {
                    if (member instanceof ExecutableElement) {
                        String key = member.getSimpleName().toString();
                        if (!methods.containsKey(key)) {
                            methods.put(key, new ArrayList<ExecutableElement>());
                        }
                        methods.get(key).add((ExecutableElement) member);
                    }
                }
            }
            return methods;
        }

        /** Adds this class and all that it inherits from. */
        void addAncestors(Set<Facts> found) {
            if (found.add(this)) {
                for (Facts parent : parents) {
                    parent.addAncestors(found);
                }
            }
        }
    }

    Classes(Elements elements, Types types) {
        this.elements = elements;
        this.types = types;
    }

    String nameOf(TypeElement element) {
        if (element.getSimpleName().contentEquals("module-info")) {
            return "module-info";
        }
        return String.valueOf(elements.getBinaryName(element)).replace('.', '/');
    }

    /** The class of a type, or null if it is another kind of type. */
    Facts of(TypeMirror type) {
        Element element = type instanceof DeclaredType ? ((DeclaredType) type).asElement() : null;
        return element instanceof TypeElement ? of((TypeElement) element) : null;
    }

    Facts of(TypeElement element) {
        Facts facts = known.get(element);
        if (facts == null) {
            facts = new Facts(element);
            known.put(element, facts);
            try {
                readHeader(facts);
            } catch (ReflectiveOperationException | RuntimeException missing) {
                // A class that cannot be loaded now was not needed before, so only its name counts.
            }
        }
        return facts;
    }

    private void readHeader(Facts facts) throws ReflectiveOperationException {
        TypeElement element = facts.element;
        List<TypeMirror> header = facts.header;
        header.add(element.getSuperclass());
        header.addAll(element.getInterfaces());
        for (TypeMirror parent : header) {
            if (of(parent) != null) {
                facts.parents.add(of(parent));
            }
        }
        if (facts.isOfJdk()) {
            header.clear();
            return;
        }
        if (element.getEnclosingElement() instanceof TypeElement) {
            header.add(element.getEnclosingElement().asType());
        }
        for (TypeParameterElement parameter : element.getTypeParameters()) {
            header.addAll(parameter.getBounds());
        }
        if (PERMITTED != null) {
            for (Object subclass : (List<?>) PERMITTED.invoke(element)) {
                header.add((TypeMirror) subclass);
            }
        }
        if (element.getKind() == ElementKind.ANNOTATION_TYPE) {
            // Among these is the container of a repeatable annotation.
            for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
                for (AnnotationValue value : annotation.getElementValues().values()) {
                    if (value.getValue() instanceof TypeMirror) {
                        header.add((TypeMirror) value.getValue());
                    }
                }
            }
        }
    }

    static List<? extends Element> members(TypeElement element) {
        try {
            return element.getEnclosedElements();
        } catch (RuntimeException missing) {
            return new ArrayList<Element>();
        }
    }

    /** Adds the types that {@code type} is made of. */
    static void addParts(TypeMirror type, List<TypeMirror> parts) {
        if (type instanceof IntersectionType) {
            parts.addAll(((IntersectionType) type).getBounds());
        } else if (type instanceof UnionType) {
            parts.addAll(((UnionType) type).getAlternatives());
        } else if (type instanceof DeclaredType) {
            parts.addAll(((DeclaredType) type).getTypeArguments());
            parts.add(((DeclaredType) type).getEnclosingType());
        } else if (type instanceof ArrayType) {
            parts.add(((ArrayType) type).getComponentType());
        } else if (type instanceof TypeVariable) {
            parts.add(((TypeVariable) type).getUpperBound());
            parts.add(((TypeVariable) type).getLowerBound());
        } else if (type instanceof WildcardType) {
            parts.add(((WildcardType) type).getExtendsBound());
            parts.add(((WildcardType) type).getSuperBound());
        } else if (type instanceof ExecutableType) {
            ExecutableType method = (ExecutableType) type;
            parts.add(method.getReturnType());
            parts.addAll(method.getParameterTypes());
            parts.addAll(method.getThrownTypes());
            parts.addAll(method.getTypeVariables());
        }
    }

    private static Method permittedSubclasses() {
        try {
            return TypeElement.class.getMethod("getPermittedSubclasses");
        } catch (NoSuchMethodException older) {
            return null;
        }
    }
}
