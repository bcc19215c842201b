package rant;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rant.dependencies.Recording;

/** Loads the classes that a typical compilation needs, so that the JVM can archive them. */
public final class SampleCompilation implements Handler {
    private static final String SAMPLE = String.join("\n",
        "package sample;",
        "import java.io.*;",
        "import java.util.*;",
        "import static java.util.stream.Collectors.toList;",
        "/** A {@link List}. */",
        "@SuppressWarnings(\"unused\") public class Sample<T extends Comparable<T>> implements Serializable {",
        "  enum Kind { A, B }",
        "  @interface Mark { int[] value() default {1}; }",
        "  interface Shape { default double area() { return 1.0 / 3; } }",
        "  class Inner extends Thread { @Override public void run() { assert all != null; } }",
        "  private static final long LIMIT = 1L << 4;",
        "  private final Map<String, List<T>> all = new TreeMap<>();",
        "  @Deprecated @Mark synchronized Object use(Kind kind, T item, String... names) throws Exception {",
        "    for (String name : names) all.computeIfAbsent(name + 1, key -> new ArrayList<>()).add(item);",
        "    switch (kind) { case A: break; default: throw new IllegalStateException(\"\" + 'c'); }",
        "    switch (names[0]) { case \"a\": return (int) LIMIT; }",
        "    for (int i = 0; i < 2 && !(item instanceof Shape); i++) { do { i += 2; } while (i % 2 > 0); }",
        "    try (Reader in = new StringReader(\"\")) { new ArrayList().add(new Date(in.read(), 1, 1)); }",
        "    catch (IOException | RuntimeException e) { return new Shape() {}; } finally { all.clear(); }",
        "    return all.isEmpty() ? null : all.values().stream().map(List::size).collect(toList());",
        "  }",
        "}");

    /** The argument is an empty folder to work in. */
    @Override
    public List<String> handle(Call call) throws Exception {
        String folder = call.arguments().get(0);
        Path source = Files.write(Paths.get(folder, "Sample.java"), SAMPLE.getBytes(UTF_8));
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        for (String options : Arrays.asList("-g -Xlint", "-g:none --release 11", "-source 8 -target 8")) {
            List<String> arguments = new ArrayList<>(Arrays.asList(options.split(" ")));
            arguments.addAll(Arrays.asList("-d", folder, "-classpath", classPath, "-sourcepath", folder));
            arguments.addAll(Arrays.asList("-encoding", "UTF-8", source.toString()));
            Recording.compile(Paths.get(folder, "journal").toString(), arguments);
        }
        return null;
    }
}
