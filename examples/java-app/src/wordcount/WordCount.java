package wordcount;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Counts the words of its arguments. */
public final class WordCount {
    /** How often each word occurs, in alphabetical order. */
    static Map<String, Integer> count(String text) {
        Map<String, Integer> counts = new TreeMap<>();
        for (String word : text.toLowerCase(Locale.ROOT).split("\\P{L}+")) {
            if (!word.isEmpty()) {
                counts.merge(word, 1, Integer::sum);
            }
        }
        return counts;
    }

    public static void main(String[] arguments) {
        System.out.println(count(String.join(" ", arguments)));
    }
}
