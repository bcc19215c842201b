import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Asks the JDK for its character sets: {@code java ListCharsets.java > charsets.txt}. */
public class ListCharsets {
    public static void main(String[] arguments) {
        System.out.println("# Written by ListCharsets.java, on Java " + Runtime.version().feature() + ".");
        System.out.println("# A line has the name and the aliases of a set. One of single bytes goes on with");
        System.out.println("#   | the character of each byte in hexadecimal, where a-c stands for a b c");
        System.out.println("#   | character=byte, where writing is not the reverse of reading");
        for (Charset set : Charset.availableCharsets().values()) {
            List<String> words = new ArrayList<>(List.of(set.name()));
            words.addAll(new TreeSet<>(set.aliases()));
            if (set.canEncode() && set.newEncoder().maxBytesPerChar() == 1) {
                addTables(set, words);
            }
            System.out.println(String.join(" ", words));
        }
    }

    private static void addTables(Charset set, List<String> words) {
        byte[] bytes = new byte[256];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) at;
        }
        String read = new String(bytes, set);
        words.add("|");
        for (int start = 0, end = 0; start < read.length(); start = ++end) {
            while (end + 1 < read.length() && read.charAt(end + 1) == read.charAt(end) + 1) {
                end++;
            }
            String first = Integer.toHexString(read.charAt(start));
            words.add(start == end ? first : first + "-" + Integer.toHexString(read.charAt(end)));
        }
        words.add("|");
        CharsetEncoder encoder = set.newEncoder();
        for (char character = 0; character < '\uFFFD'; character++) {
            if (encoder.canEncode(character) || read.indexOf(character) >= 0) {
                int written = String.valueOf(character).getBytes(set)[0] & 0xFF;
                if (written != read.indexOf(character)) {
                    words.add(String.format("%x=%x", (int) character, written));
                }
            }
        }
    }
}
