package rant.dependencies;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import rant.Tool;

/** A run of {@code javac} that reports what each source uses, and which classes it gives. */
public final class Recording implements TaskListener {
    static final ThreadLocal<Recording> CURRENT = new ThreadLocal<>();

    private final Map<CompilationUnitTree, Source> sources = new LinkedHashMap<>();
    private final OutputStream journal;
    private Trees trees;
    private Classes classes;
    private boolean isParsed;
    private List<String> report;

    private Recording(OutputStream journal) {
        this.journal = journal;
    }

    /**
     * Compiles, and adds the name of each class to the file {@code journal} before it is written.
     *
     * <p>The answer is the exit status, whether all sources could be parsed, and the words of
     * {@link Source#report} for each. It is the status alone if the compiler ran no plug-in.
     */
    public static List<String> compile(String journal, List<String> arguments) throws Exception {
        if (SourceVersion.latest() != SourceVersion.RELEASE_8) {
            return run(journal, arguments);
        }
        // Java 8 is asked after its run, when the next run may already have taken its table of names.
        synchronized (Recording.class) {
            return run(journal, arguments);
        }
    }

    private static List<String> run(String journal, List<String> arguments) throws Exception {
        List<String> all = new ArrayList<>(arguments);
        all.add(0, "-Xplugin:rant");
        try (OutputStream out = open(journal)) {
            Recording recording = new Recording(out);
            CURRENT.set(recording);
            List<String> answer = new ArrayList<>();
            answer.add(Integer.toString(Tool.javac(all.toArray(new String[0]))));
            if (recording.trees != null) {
                answer.add(Boolean.toString(recording.isParsed));
                answer.addAll(recording.report());
            }
            return answer;
        } finally {
            CURRENT.remove();
        }
    }

    private static OutputStream open(String journal) {
        try {
            return new FileOutputStream(journal, true);
        } catch (IOException unwritable) {
            return null;
        }
    }

    void attach(JavacTask task) {
        trees = Trees.instance(task);
        classes = new Classes(task.getElements(), task.getTypes());
        task.addTaskListener(this);
    }

    @Override
    public void started(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.GENERATE) {
            String name = classes.nameOf(event.getTypeElement());
            sources.get(event.getCompilationUnit()).generated.add(name);
            note(name);
        }
    }

    @Override
    public void finished(TaskEvent event) {
        TaskEvent.Kind kind = event.getKind();
        if (kind == TaskEvent.Kind.PARSE) {
            sources.put(event.getCompilationUnit(), new Source(event.getCompilationUnit(), trees));
        } else if (kind == TaskEvent.Kind.ENTER) {
            isParsed = true;
            sources.get(event.getCompilationUnit()).findDeclarations();
        } else if (kind == TaskEvent.Kind.ANALYZE) {
            // The compiler rewrites the trees of a class after this.
            sources.get(event.getCompilationUnit()).scan(event.getTypeElement());
        } else if (kind.name().equals("COMPILATION")) {
            report();
        }
    }

    /** Questions about classes make the compiler load them, so they wait until it is done. */
    private List<String> report() {
        if (report == null) {
            report = new ArrayList<>();
            for (Source source : new ArrayList<>(sources.values())) {
                report.addAll(source.report(classes));
            }
        }
        return report;
    }

    private void note(String name) {
        try {
            if (journal != null) {
                journal.write((name + "\n").getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException full) {
            // The journal matters only if the build is killed as well.
        }
    }
}
