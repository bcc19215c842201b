public class Zone {
    public static void main(String[] arguments) {
        System.out.println(java.util.TimeZone.getDefault().getID());
    }
}
