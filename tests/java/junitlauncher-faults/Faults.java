import org.junit.jupiter.api.Test;

class Fails {
    @Test
    void adds() {
        org.junit.jupiter.api.Assertions.assertEquals(3, 1 + 1);
    }
}

class Halts {
    @Test
    void halts() {
        Runtime.getRuntime().halt(7);
    }
}

class Sleeps {
    @Test
    void sleeps() throws Exception {
        Thread.sleep(60_000);
    }
}

class Inherits {
    @Test
    void reads() throws Exception {
        System.out.println("cat ended with " + new ProcessBuilder("cat").inheritIO().start().waitFor());
    }
}
