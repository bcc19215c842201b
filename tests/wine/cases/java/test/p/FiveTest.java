package p;

public class FiveTest {
    @org.junit.jupiter.api.Test
    void prints() {
        Main.main(new String[] {"five"});
    }
}
