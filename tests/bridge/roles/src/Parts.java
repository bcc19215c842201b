import java.io.*;
import java.util.*;
import org.apache.tools.ant.*;
import org.apache.tools.ant.filters.*;
import org.apache.tools.ant.taskdefs.condition.Condition;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.resources.comparators.ResourceComparator;
import org.apache.tools.ant.types.selectors.BaseExtendSelector;
import org.apache.tools.ant.util.FileNameMapper;

public class Parts {
    public static class Even implements Condition {
        private int number;
        public void setNumber(int number) { this.number = number; }
        public boolean eval() { return number % 2 == 0; }
    }

    public static class Brief extends BaseExtendSelector {
        public boolean isSelected(File base, String name, File file) { return name.length() < 7; }
    }

    public static class Upper implements FileNameMapper {
        public void setFrom(String from) {}
        public void setTo(String to) {}
        public String[] mapFileName(String name) { return new String[] {name.toUpperCase()}; }
    }

    public static class Reverse extends TokenFilter.ChainableReaderFilter {
        public String filter(String token) { return new StringBuilder(token).reverse().toString(); }
    }

    public static class Stars extends FilterReader {
        public Stars(Reader in) { super(in); }
        public int read(char[] text, int start, int length) throws IOException {
            int count = super.read(text, start, length);
            for (int i = 0; i < count; i++) if (text[start + i] == 'o') text[start + i] = '*';
            return count;
        }
    }

    public static class Motto extends Resource {
        public Motto() { super("motto.txt", true, 0); }
        public InputStream getInputStream() { return new ByteArrayInputStream("go on\n".getBytes()); }
    }

    public static class Longest extends ResourceComparator {
        protected int resourceCompare(Resource a, Resource b) { return b.getName().length() - a.getName().length(); }
    }

    public static class Shout implements PropertyHelper.PropertyEvaluator {
        public Object evaluate(String name, PropertyHelper helper) {
            return name.startsWith("shout:") ? helper.getProperty(name.substring(6)).toString().toUpperCase() : null;
        }
    }
}
