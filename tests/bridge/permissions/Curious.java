public class Curious {
    public static void main(String[] arguments) {
        try {
            System.getProperty("os.name");
        } catch (SecurityException refused) {
            System.out.println("refused");
        }
    }
}
