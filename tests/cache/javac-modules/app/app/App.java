package app;

class App { native void take(lib.Lib it); }
