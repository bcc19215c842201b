package rant.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tests that make a JVM load what most tests for JUnit Jupiter need. */
final class Sample5 {
    private String word;

    /** The class path holds only classes here, so the engine is declared in the working directory. */
    public static void main(String[] args) throws Exception {
        Path services = Files.createDirectories(Paths.get("META-INF", "services"));
        Files.write(
                services.resolve("org.junit.platform.engine.TestEngine"),
                Collections.singleton("org.junit.jupiter.engine.JupiterTestEngine"));
        URL[] here = {Paths.get("").toUri().toURL()};
        Thread.currentThread().setContextClassLoader(new URLClassLoader(here));
        Main.runSample(Platform.class, Sample5.class);
    }

    @BeforeEach
    void prepare() {
        word = "sample";
    }

    @Test
    void passes() {
        assertTrue(word.startsWith("s"));
        assertThrows(NumberFormatException.class, () -> Integer.parseInt(word));
    }

    @Test
    void fails() {
        assertEquals("another", word);
    }
}
