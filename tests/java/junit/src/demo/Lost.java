package demo;

public class Lost extends junit.framework.TestCase {
    public void testExit() { System.exit(3); }
    public void testHang() throws Exception { Thread.sleep(600_000); }
}
