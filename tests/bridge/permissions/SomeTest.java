public class SomeTest extends junit.framework.TestCase {
    public void testBad() {
        fail("no");
    }
}
