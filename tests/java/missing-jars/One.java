public class One {
    @org.junit.Test
    public void passes() {}
}
