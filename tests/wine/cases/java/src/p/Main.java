package p;

public class Main {
    public static void main(String[] words) {
        System.out.println("\u00e9 " + String.join("|", words));
    }
}
