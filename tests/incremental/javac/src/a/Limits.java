package a;

public class Limits {
    public static final int MOST = 1;

    int revision() { return 1; }
}
