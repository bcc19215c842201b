package p;

public class FourTest {
    @org.junit.Test
    public void prints() {
        Main.main(new String[] {"four"});
    }
}
