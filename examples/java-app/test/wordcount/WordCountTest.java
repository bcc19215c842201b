package wordcount;

/** A plain program, so that the example needs no library. */
public final class WordCountTest {
    public static void main(String[] arguments) {
        check("", "{}");
        check("To be, or not to be", "{be=2, not=1, or=1, to=2}");
        System.out.println("All tests passed");
    }

    private static void check(String text, String expected) {
        String actual = WordCount.count(text).toString();
        if (!actual.equals(expected)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
        }
    }
}
