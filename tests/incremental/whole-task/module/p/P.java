package p;

public class P { int n() { return 1; } }
