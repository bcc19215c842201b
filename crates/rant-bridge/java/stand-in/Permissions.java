package org.apache.tools.ant.types;

import org.apache.tools.ant.BuildException;

/**
 * Takes the place of Ant's class of this name on a Java that has no security manager.
 *
 * <p>The permissions that Ant adds by itself, to trap {@code System.exit}, are dropped. Those that
 * a build asks for are refused. Both are what Ant does from 1.10.14 on.
 */
public class Permissions {
    private boolean isAskedFor;

    public Permissions() {
        this(false);
    }

    public Permissions(boolean isAddedByAnt) {
        isAskedFor = !isAddedByAnt;
    }

    public void addConfiguredGrant(Permission permission) {
        isAskedFor = true;
    }

    public void addConfiguredRevoke(Permission permission) {
        isAskedFor = true;
    }

    public void setSecurityManager() {
        if (isAskedFor) {
            throw new BuildException("Use of <permissions> or " + Permissions.class.getName()
                    + " is disallowed in current Java runtime version");
        }
    }

    public void restoreSecurityManager() {}

    /** A {@code <grant>} or {@code <revoke>}. Its content does not matter, as it is refused. */
    public static class Permission {
        public void setClass(String name) {}

        public void setName(String name) {}

        public void setActions(String actions) {}
    }
}
