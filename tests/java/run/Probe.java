import java.util.Scanner;

public class Probe {
    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "exit":
                System.exit(Integer.parseInt(args[1]));
            case "throw":
                throw new IllegalStateException("broken");
            case "sleep":
                Thread.sleep(60000);
            case "read":
                System.out.println("read " + new Scanner(System.in).nextLine());
                break;
            default:
                System.out.println(System.getProperty("user.dir") + " " + System.getProperty("colour") + " "
                        + System.getenv("SHAPE") + " " + Probe.class.desiredAssertionStatus());
        }
    }
}
