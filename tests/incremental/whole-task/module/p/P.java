package p;

public class P { native void f(); int n() { return 1; } }
