package demo;

public class Classic extends junit.framework.TestCase {
    static int runs;

    public void testFresh() { assertEquals(1, ++runs); }
}
