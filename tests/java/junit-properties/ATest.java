public class ATest extends junit.framework.TestCase {
    public void testNothing() {}
}
