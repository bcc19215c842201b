package rant.bridge;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Vector;

import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.filters.ChainableReader;
import org.apache.tools.ant.filters.TokenFilter;
import org.apache.tools.ant.filters.util.ChainReaderHelper;
import org.apache.tools.ant.property.NullReturn;
import org.apache.tools.ant.property.ParseProperties;
import org.apache.tools.ant.property.PropertyExpander;
import org.apache.tools.ant.taskdefs.condition.Condition;
import org.apache.tools.ant.types.AntFilterReader;
import org.apache.tools.ant.types.FilterChain;
import org.apache.tools.ant.types.Mapper;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.ResourceCollection;
import org.apache.tools.ant.types.resources.FileProvider;
import org.apache.tools.ant.types.resources.FileResource;
import org.apache.tools.ant.types.resources.selectors.ResourceSelector;
import org.apache.tools.ant.types.selectors.FileSelector;
import org.apache.tools.ant.util.FileNameMapper;
import org.apache.tools.ant.util.FileUtils;
import org.apache.tools.ant.util.Tokenizer;

/** What a Java object does inside a native task. It mirrors {@code roles.rs}. */
final class Roles {
    private static final int CHUNK = 1 << 16;

    private final RemoteProject project;
    private final PropertyHelper properties;

    Roles(RemoteProject project) {
        this.project = project;
        properties = PropertyHelper.getPropertyHelper(project);
    }

    /** The first of the arguments is the handle of the object. */
    @SuppressWarnings("unchecked")
    Object play(String operation, Object object, Wire arguments) throws IOException {
        Wire first = arguments.list().size() > 1 ? arguments.at(1) : null;
        switch (operation) {
            case "text":
                return object.toString();
            case "holds":
                return ((Condition) object).eval();
            case "map":
                Object mapper = object instanceof Mapper ? ((Mapper) object).getImplementation() : object;
                return ((FileNameMapper) mapper).mapFileName(first.text());
            case "filter":
                return filter(object, first.text());
            case "filter-token":
                return ((TokenFilter.Filter) object).filter(first.text());
            case "split":
                return split((Tokenizer) object, new StringReader(first.text()));
            case "selects-file":
                return ((FileSelector) object).isSelected(first.at(2).file(), first.at(0).text(), first.at(1).file());
            case "selects":
                return ((ResourceSelector) object).isSelected(resource(first));
            case "compare":
                return ((Comparator<Resource>) object).compare(resource(first), resource(arguments.at(2)));
            case "resources":
                List<Object> resources = new ArrayList<>();
                ((ResourceCollection) object).forEach(resource -> resources.add(describe(resource)));
                return resources;
            case "open":
                return project.bridge.handles.of(((Resource) object).getInputStream());
            case "read":
                return read((InputStream) object);
            case "evaluate":
                Object value = ((PropertyHelper.PropertyEvaluator) object).evaluate(first.text(), properties);
                return value instanceof NullReturn ? Boolean.FALSE : project.toEngine(value);
            case "names":
                return ((PropertyHelper.PropertyEnumerator) object).getPropertyNames();
            case "set":
                return set((PropertyHelper.PropertySetter) object, first.text(), arguments);
            case "parse":
                return parse((PropertyExpander) object, first.text());
            default:
                throw new UnsupportedOperationException(operation);
        }
    }

    private String filter(Object filter, String text) throws IOException {
        FilterChain chain = new FilterChain();
        chain.setProject(project);
        if (filter instanceof AntFilterReader) {
            chain.addFilterReader((AntFilterReader) filter);
        } else {
            chain.add((ChainableReader) filter);
        }
        ChainReaderHelper helper = new ChainReaderHelper();
        helper.setProject(project);
        helper.setPrimaryReader(new StringReader(text));
        helper.setFilterChains(new Vector<>(Collections.singleton(chain)));
        try (Reader filtered = helper.getAssembledReader()) {
            return FileUtils.safeReadFully(filtered);
        }
    }

    private static Object split(Tokenizer tokenizer, Reader text) throws IOException {
        List<Object> tokens = new ArrayList<>();
        for (String token; (token = tokenizer.getToken(text)) != null; ) {
            tokens.add(Wire.of(token, tokenizer.getPostToken()));
        }
        return tokens;
    }

    private static byte[] read(InputStream stream) throws IOException {
        byte[] chunk = new byte[CHUNK];
        int length = stream.read(chunk);
        if (length < 0) {
            stream.close();
            return null;
        }
        return Arrays.copyOf(chunk, length);
    }

    private boolean set(PropertyHelper.PropertySetter setter, String name, Wire arguments) {
        Object value = project.toJava(arguments.at(2));
        return arguments.at(3).flag() ? setter.setNew(name, value, properties) : setter.set(name, value, properties);
    }

    /** The name that starts the text, if any, and the part of the text that was read. */
    private Object parse(PropertyExpander expander, String text) {
        ParsePosition position = new ParsePosition(0);
        ParseProperties nested = new ParseProperties(project, properties.getExpanders(), properties);
        String name = expander.parsePropertyName(text, position, nested);
        return Wire.of(name, text.substring(0, position.getIndex()));
    }

    private Object describe(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        if (provider != null) {
            File base = resource instanceof FileResource ? ((FileResource) resource).getBaseDir() : null;
            return Wire.of(resource.getName(), provider.getFile().getAbsolutePath(), base);
        }
        Object facts = resource.isExists()
                ? Wire.of(resource.isDirectory(), resource.getSize(), resource.getLastModified())
                : null;
        return Wire.of(resource.getName(), null, project.bridge.handles.of(resource), facts, resource.toString());
    }

    private Resource resource(Wire described) {
        if (!described.at(1).isNothing()) {
            FileResource file = new FileResource(project, described.at(1).file());
            file.setBaseDir(described.at(2).file());
            return file;
        }
        Resource resource = new Resource(described.at(0).text()) {
            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(Roles.this.project.call("content", described.at(2).number()).bytes());
            }
        };
        Wire facts = described.at(3);
        resource.setExists(!facts.isNothing());
        if (resource.isExists()) {
            resource.setDirectory(facts.at(0).flag());
            resource.setSize(facts.at(1).number());
            resource.setLastModified(facts.at(2).number());
        }
        return resource;
    }
}
