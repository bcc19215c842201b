package rant.bridge;

import java.io.File;
import java.io.InputStream;
import java.util.Vector;

import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.Executor;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.input.InputHandler;
import org.apache.tools.ant.util.FileUtils;

/** The setters of a project. Each change reaches the engine, or gets a remark. */
abstract class ChangeableProject extends Project {
    /** Set while Ant chooses its usual executor, which is no change. */
    private boolean isChoosingExecutor;

    abstract Changes changes();

    abstract Wire call(String operation, Object... arguments);

    @Override
    public void setName(String name) {
        changes().send("name", name);
    }

    @Override
    public void setDefault(String target) {
        changes().send("default-target", target);
    }

    @Override
    public void setDescription(String description) {
        changes().send("description", description);
    }

    @Override
    public void setBaseDir(File directory) {
        File base = FileUtils.getFileUtils().normalize(directory.getAbsolutePath());
        if (!base.isDirectory()) {
            throw new BuildException("Basedir " + base + (base.exists() ? " is not a directory" : " does not exist"));
        }
        changes().send("base-directory", base);
    }

    @Override
    public void setKeepGoingMode(boolean keepsGoing) {
        super.setKeepGoingMode(keepsGoing);
        changes().send("keep-going-mode", keepsGoing);
    }

    @Override
    public boolean isKeepGoingMode() {
        return call("keeps-going").flag();
    }

    /** The listeners, for code that does not look at the logger's level. */
    Vector<BuildListener> listeners() {
        return super.getBuildListeners();
    }

    @Override
    public Vector<BuildListener> getBuildListeners() {
        Vector<BuildListener> all = listeners();
        if (!all.isEmpty() && all.get(0) instanceof MainLogger) {
            ((MainLogger) all.get(0)).updateLevel();
        }
        return all;
    }

    @Override
    public void removeBuildListener(BuildListener listener) {
        if (listener instanceof MainLogger) {
            changes().remark("Project.removeBuildListener", "the build's own logger stays");
        } else {
            super.removeBuildListener(listener);
        }
    }

    @Override
    public void setInputHandler(InputHandler handler) {
        super.setInputHandler(handler);
        if (!(handler instanceof Input)) {
            changes().remark("Project.setInputHandler", "<input> does not ask that handler; name it with -inputhandler");
        }
    }

    @Override
    public void setDefaultInputStream(InputStream input) {
        super.setDefaultInputStream(input);
        changes().remark("Project.setDefaultInputStream", "native tasks read rant's own input");
    }

    @Override
    public void setCoreLoader(ClassLoader loader) {
        super.setCoreLoader(loader);
        changes().remark("Project.setCoreLoader", "native tasks and <taskdef> do not look there; use -lib");
    }

    @Override
    public synchronized Executor getExecutor() {
        isChoosingExecutor = true;
        try {
            return super.getExecutor();
        } finally {
            isChoosingExecutor = false;
        }
    }

    @Override
    public synchronized void setExecutor(Executor executor) {
        super.setExecutor(executor);
        if (!isChoosingExecutor) {
            changes().remark("Project.setExecutor", "rant runs the targets in its own way");
        }
    }

    @Override
    public void fireBuildStarted() {
        remarkOnEvent("Project.fireBuildStarted");
        super.fireBuildStarted();
    }

    @Override
    public void fireBuildFinished(Throwable thrown) {
        remarkOnEvent("Project.fireBuildFinished");
        super.fireBuildFinished(thrown);
    }

    @Override
    public void fireSubBuildStarted() {
        remarkOnEvent("Project.fireSubBuildStarted");
        super.fireSubBuildStarted();
    }

    @Override
    public void fireSubBuildFinished(Throwable thrown) {
        remarkOnEvent("Project.fireSubBuildFinished");
        super.fireSubBuildFinished(thrown);
    }

    private void remarkOnEvent(String method) {
        changes().remark(method, "only the listeners that Java tasks have added hear it");
    }
}
