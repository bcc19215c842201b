package rant.bridge;

import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.UnknownElement;

/** A task of the engine, as a listener hears of it. Nothing that the listener changes goes back. */
final class HeardTask extends UnknownElement {
    private final Changes changes;

    HeardTask(String name, Changes changes) {
        super(name);
        this.changes = changes;
    }

    void setLabel(String label) {
        super.setTaskName(label);
    }

    @Override
    public void setTaskName(String name) {
        super.setTaskName(name);
        changes.remark("Task.setTaskName", "the task of an event keeps its name in the log");
    }

    @Override
    public RuntimeConfigurable getRuntimeConfigurableWrapper() {
        changes.remark("Task.getRuntimeConfigurableWrapper", "the task of an event has no attributes to read or change");
        return super.getRuntimeConfigurableWrapper();
    }
}
