package rant.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.ComponentHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.types.Path;

/** Gives names the meaning that they have in the engine, and tells it of those defined here. */
final class Definitions extends ComponentHelper {
    /** Ant's own definitions, which no build changes. */
    private static final ComponentHelper OF_ANT = readAntsDefinitions();

    private final RemoteProject project;
    private boolean hasAntsAntlib;
    /** Set while Ant loads its own definitions, which are no news to the engine. */
    private final ThreadLocal<Boolean> isLoading = ThreadLocal.withInitial(() -> false);
    /** What errors call the objects that were made from the engine's definitions. */
    private final Map<Class<?>, String> names = new ConcurrentHashMap<>();

    Definitions(RemoteProject project) {
        this.project = project;
        setProject(project);
    }

    @Override
    public void initDefaultDefinitions() {
        initSubProject(OF_ANT);
    }

    private static ComponentHelper readAntsDefinitions() {
        ComponentHelper helper = getComponentHelper(new Project());
        helper.initDefaultDefinitions();
        return helper;
    }

    /** Ant reads its antlib at the first lookup. That is slow, so all projects share the result. */
    private synchronized void takeAntsAntlib() {
        if (!hasAntsAntlib) {
            hasAntsAntlib = true;
            OF_ANT.getDefinition("path");
            initSubProject(OF_ANT);
        }
    }

    /** A task that Java code holds goes back to the engine, unless it is Java itself. */
    @Override
    public Object createComponent(UnknownElement element, String namespace, String name) {
        Object made;
        if (element instanceof Element && ((Element) element).meaning != null) {
            AntTypeDefinition definition = read(((Element) element).meaning);
            made = definition == null ? null : definition.create(project);
            if (made != null && made.getClass() == Path.class) {
                made = new WatchedPath(project);
            }
        } else if (!isLoading.get() && getCurrentAntlibUri() == null
                && lookUp("is-native", namespace, element.getTag()).flag()) {
            made = new NativeTask(element, project);
        } else {
            made = createComponent(name);
        }
        if (made != null) {
            names.put(made.getClass(), name);
        }
        if (made instanceof Task) {
            Task task = (Task) made;
            task.setLocation(element.getLocation());
            task.setTaskType(name);
            task.setTaskName(element.getTaskName());
            task.setOwningTarget(element.getOwningTarget());
            task.init();
        }
        return made;
    }

    @Override
    public Task createTask(String name) {
        return project.call("is-macro", name).flag() ? new MacroCall(name, project) : super.createTask(name);
    }

    @Override
    public String getElementName(Object element, boolean isBrief) {
        String name = names.get(element.getClass());
        if (name == null) {
            return super.getElementName(element, isBrief);
        }
        return isBrief ? name : "The <" + name + "> type";
    }

    @Override
    public AntTypeDefinition getDefinition(String name) {
        Wire meaning = isLoading.get() ? null : lookUp("definition", name, false);
        return meaning == null || meaning.isNothing() ? ofAnt(name) : read(meaning);
    }

    @Override
    public List<AntTypeDefinition> getRestrictedDefinitions(String name) {
        Wire meaning = lookUp("definition", name, true);
        if (meaning.isNothing()) {
            return loading(() -> {
                super.getDefinition(name);
                return super.getRestrictedDefinitions(name);
            });
        }
        List<AntTypeDefinition> only = new ArrayList<>();
        only.add(read(meaning));
        return only;
    }

    @Override
    public void addTaskDefinition(String name, Class<?> type) {
        loading(() -> {
            super.addTaskDefinition(name, type);
            return null;
        });
        announce(ofAnt(name));
    }

    @Override
    public void addDataTypeDefinition(String name, Class<?> type) {
        AntTypeDefinition definition = new AntTypeDefinition();
        definition.setName(name);
        definition.setClass(type);
        addDataTypeDefinition(definition);
    }

    @Override
    public void addDataTypeDefinition(AntTypeDefinition definition) {
        if (isLoading.get()) {
            super.addDataTypeDefinition(definition);
        } else {
            announce(definition);
        }
    }

    void copyTo(ComponentHelper child) {
        for (Wire named : project.call("definitions").list()) {
            AntTypeDefinition definition = read(named.at(1));
            definition.setName(named.at(0).text());
            child.getAntTypeTable().put(definition.getName(), definition);
        }
    }

    private Wire lookUp(String operation, String name, Object detail) {
        return project.mirror.meaning(Arrays.asList(operation, name, detail), () -> project.call(operation, name, detail));
    }

    private void announce(AntTypeDefinition definition) {
        Object ancestry = Handles.ancestry(definition.getExposedClass(project));
        int handle = project.bridge.handles.of(definition);
        project.call("define", definition.getName(), handle, ancestry, definition.isRestrict());
    }

    private AntTypeDefinition ofAnt(String name) {
        return loading(() -> super.getDefinition(name));
    }

    private <T> T loading(Supplier<T> work) {
        takeAntsAntlib();
        boolean before = isLoading.get();
        isLoading.set(true);
        try {
            return work.get();
        } finally {
            isLoading.set(before);
        }
    }

    private AntTypeDefinition read(Wire meaning) {
        switch (meaning.at(0).text()) {
            case "ant":
                return ofAnt(meaning.at(1).text());
            case "java":
                return project.bridge.handles.get(meaning.at(1));
            default:
                ClassLoader loader = project.bridge.loader(meaning.at(2));
                AntTypeDefinition definition = new AntTypeDefinition();
                definition.setName(meaning.at(1).text());
                definition.setClassName(meaning.at(1).text());
                definition.setClassLoader(loader);
                definition.setAdapterClass(load(meaning.at(3).text(), loader));
                definition.setAdaptToClass(load(meaning.at(4).text(), loader));
                return definition;
        }
    }

    private static Class<?> load(String name, ClassLoader loader) {
        try {
            return name == null ? null : Class.forName(name, true, loader);
        } catch (ClassNotFoundException missing) {
            throw new BuildException("class " + name + " cannot be found");
        }
    }
}
