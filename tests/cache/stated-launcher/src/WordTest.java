import java.nio.file.Files;
import java.nio.file.Paths;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class WordTest {
    @Test
    void isGood() throws Exception {
        Assertions.assertEquals("good", Files.readAllLines(Paths.get("word")).get(0));
    }
}
