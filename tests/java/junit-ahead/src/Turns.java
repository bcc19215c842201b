import java.lang.management.ManagementFactory;
import java.nio.file.*;
import org.junit.*;

public class Turns {
    static void note(String text) throws Exception {
        Files.write(Paths.get("turns"), (text + "\n").getBytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    public static void premain(String options) throws Exception {
        note("agent");
    }

    public static class Slow {
        @Test
        public void sleeps() throws Exception {
            note("slow starts");
            Thread.sleep(Long.getLong("sleep", 300));
            note("slow ends");
        }
    }

    public static class Inherits {
        @Test
        public void reads() throws Exception {
            note("cat ended with " + new ProcessBuilder("cat").inheritIO().start().waitFor());
        }
    }

    public static class Fails {
        @Test
        public void fails() {
            Assert.fail();
        }
    }

    public static class Looks {
        @Test
        public void looks() throws Exception {
            note("class path starts with " + Paths.get(System.getProperty("java.class.path").split(":")[0]).getFileName());
            note("failed: " + System.getProperty("failed"));
            note("archive: " + ManagementFactory.getRuntimeMXBean().getInputArguments().toString().contains("SharedArchiveFile"));
        }
    }
}
