package b;

public class Main {
    public static void main(String[] arguments) { System.out.println(a.Chain.NEXT); }
}
