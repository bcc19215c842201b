public class Lib {
    public static final int LIMIT = 1;

    @Deprecated
    public static Object old() { return "body"; }
}
