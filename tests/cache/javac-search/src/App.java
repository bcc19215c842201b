public class App { int value = Used.VALUE; }
