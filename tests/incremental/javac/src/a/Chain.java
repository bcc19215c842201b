package a;

public class Chain {
    public static final int NEXT = Limits.MOST + 1;
}
