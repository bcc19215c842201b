package rant.dependencies;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/** Joins a run of {@code javac} to the {@link Recording} that its thread has started. */
public final class RecordingPlugin implements Plugin {
    @Override
    public String getName() {
        return "rant";
    }

    @Override
    public void init(JavacTask task, String... arguments) {
        Recording.CURRENT.get().attach(task);
    }
}
