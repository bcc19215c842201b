package rant.bridge;

import org.apache.tools.ant.Project;
import org.apache.tools.ant.types.Path;

/** The Java twin of a native path. It tells when Java code first adds to it. */
public final class WatchedPath extends Path {
    private Runnable onChange;

    WatchedPath(Project project) {
        super(project);
    }

    void onChange(Runnable action) {
        onChange = action;
    }

    /** A path that gets a new part is no longer known to be free of cycles. */
    @Override
    protected void setChecked(boolean isChecked) {
        super.setChecked(isChecked);
        Runnable action = onChange;
        if (!isChecked && action != null) {
            onChange = null;
            action.run();
        }
    }
}
