package lib;

public record Lib(int size) { int body() { return 1; } }
