public class Two {
    @org.junit.Test
    public void é() {}

    @org.junit.Test
    public void _a1() {}
}
