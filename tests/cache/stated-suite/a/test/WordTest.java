import java.nio.file.Files;
import java.nio.file.Paths;

public class WordTest {
    @org.junit.Test
    public void isGood() throws Exception {
        org.junit.Assert.assertEquals("good", Files.readAllLines(Paths.get("test-data/word")).get(0));
    }
}
