package rant.bridge;

import java.util.ArrayList;
import java.util.List;

import org.apache.tools.ant.Project;
import org.apache.tools.ant.types.AbstractFileSet;
import org.apache.tools.ant.types.ArchiveFileSet;
import org.apache.tools.ant.types.DirSet;
import org.apache.tools.ant.types.FileList;
import org.apache.tools.ant.types.FileSet;
import org.apache.tools.ant.types.FilterSet;
import org.apache.tools.ant.types.Path;
import org.apache.tools.ant.types.PatternSet;
import org.apache.tools.ant.types.PropertySet;
import org.apache.tools.ant.types.RegularExpression;
import org.apache.tools.ant.types.Substitution;

/** Writes an object of Java as the native element that means the same just now. */
final class StandIn {
    private final String name;
    private final List<Object> attributes = new ArrayList<>();
    private final List<Object> children = new ArrayList<>();

    private StandIn(String name) {
        this.name = name;
    }

    /** The element, or null if rant has none for such an object. */
    static Object describe(Object object, Project project) {
        StandIn element = of(object, project);
        return element == null ? null : element.tree();
    }

    private static StandIn of(Object object, Project project) {
        if (object instanceof Path) {
            return new StandIn("path").each("pathelement", "location", ((Path) object).list());
        } else if (object instanceof FileSet && !isArchive(object)) {
            FileSet set = (FileSet) object;
            return new StandIn("fileset").listing(set, set.getDirectoryScanner(project).getIncludedFiles());
        } else if (object instanceof DirSet) {
            DirSet set = (DirSet) object;
            return new StandIn("dirset").listing(set, set.getDirectoryScanner(project).getIncludedDirectories());
        } else if (object instanceof FileList) {
            FileList list = (FileList) object;
            return new StandIn("filelist")
                    .set("dir", list.getDir(project))
                    .each("file", "name", list.getFiles(project));
        } else if (object instanceof PatternSet) {
            return new StandIn("patternset")
                    .each("include", "name", ((PatternSet) object).getIncludePatterns(project))
                    .each("exclude", "name", ((PatternSet) object).getExcludePatterns(project));
        } else if (object instanceof FilterSet) {
            FilterSet filters = (FilterSet) object;
            StandIn element = new StandIn("filterset");
            filters.getFilterHash().forEach((token, value) ->
                    element.add(new StandIn("filter").set("token", token).set("value", value)));
            return element.set("begintoken", filters.getBeginToken()).set("endtoken", filters.getEndToken());
        } else if (object instanceof PropertySet) {
            Object[] names = ((PropertySet) object).getProperties().keySet().toArray();
            return new StandIn("propertyset").each("propertyref", "name", names);
        } else if (object instanceof RegularExpression) {
            return new StandIn("regexp").set("pattern", ((RegularExpression) object).getPattern(project));
        } else if (object instanceof Substitution) {
            return new StandIn("substitution").set("expression", ((Substitution) object).getExpression(project));
        }
        return null;
    }

    private static boolean isArchive(Object set) {
        return set instanceof ArchiveFileSet && ((ArchiveFileSet) set).getSrc() != null;
    }

    private StandIn listing(AbstractFileSet set, String[] names) {
        set("dir", set.getDir()).set("defaultexcludes", false).set("erroronmissingdir", false);
        return names.length == 0 ? set("excludes", "**") : each("include", "name", names);
    }

    private StandIn set(String attribute, Object value) {
        attributes.add(Wire.of(attribute, String.valueOf(value).replace("$", "$$")));
        return this;
    }

    private void add(StandIn child) {
        children.add(child.tree());
    }

    private StandIn each(String child, String attribute, Object[] values) {
        for (Object value : values == null ? Wire.of() : values) {
            add(new StandIn(child).set(attribute, value));
        }
        return this;
    }

    private Object tree() {
        return Wire.of(null, "", name, attributes, "", children);
    }
}
