public class Count {
    private static int runs;

    public static void main(String[] args) {
        System.out.println("run " + ++runs + " " + System.getProperty("given"));
        if (args.length > 0) {
            System.out.println("leaving");
            System.exit(Integer.parseInt(args[0]));
        }
    }
}
