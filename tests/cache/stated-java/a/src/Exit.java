public class Exit {
    public static void main(String[] words) {
        System.err.println("Ends with " + words[0]);
        System.exit(Integer.parseInt(words[0]));
    }
}
