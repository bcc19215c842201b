package demo;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class Mixed {
    @Test @Tag("fast") @DisplayName("Prints")
    void a() {
        System.out.println("<&> \u0001 " + System.getProperty("word") + " " + System.getenv("WORD"));
        System.err.println("to errors");
    }

    @Test @Tag("slow")
    void b() {
        assertEquals(1, 2, "\"two\"");
    }

    @Test @Disabled("later")
    void c() {}

    @Test
    void d() {
        Assumptions.assumeTrue(false, "unmet");
    }

    @RepeatedTest(1)
    void e() {
        throw new IllegalStateException();
    }
}

class Setup {
    @BeforeAll
    static void breaks() {
        throw new IllegalStateException("no setup");
    }

    @Test
    void never() {}
}

@Disabled
class Off {
    @Test
    void never() {}
}

class Empty {}

class Old {
    public static class Style {
        @org.junit.Test
        public void passes() {}
    }
}
