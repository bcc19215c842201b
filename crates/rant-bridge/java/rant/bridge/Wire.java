package rant.bridge;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** A value from the engine, and the encoding of values. It mirrors {@code wire.rs}. */
final class Wire {
    private final Object value;

    private Wire(Object value) {
        this.value = value;
    }

    boolean isNothing() {
        return value == null;
    }

    boolean isText() {
        return value instanceof String;
    }

    boolean flag() {
        return Boolean.TRUE.equals(value);
    }

    long number() {
        return (Long) value;
    }

    String text() {
        return (String) value;
    }

    File file() {
        return value == null ? null : new File(text());
    }

    byte[] bytes() {
        return text().getBytes(StandardCharsets.ISO_8859_1);
    }

    @SuppressWarnings("unchecked")
    List<Wire> list() {
        return value == null ? Collections.emptyList() : (List<Wire>) value;
    }

    Wire at(int index) {
        return list().get(index);
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Wire item : list()) {
            texts.add(item.text());
        }
        return texts;
    }

    static Wire read(List<String> words) {
        return read(words.iterator());
    }

    private static Wire read(Iterator<String> words) {
        String word = words.next();
        String rest = word.substring(1);
        switch (word.charAt(0)) {
            case '?':
                return new Wire(Boolean.valueOf(rest));
            case '#':
                return new Wire(Long.valueOf(rest));
            case '"':
                return new Wire(rest);
            case '[':
                List<Wire> items = new ArrayList<>();
                for (int left = Integer.parseInt(rest); left > 0; left--) {
                    items.add(read(words));
                }
                return new Wire(items);
            default:
                return new Wire(null);
        }
    }

    /** Arrays and collections go as lists, and what has no form of its own as its text. */
    static List<String> write(Object value) {
        List<String> words = new ArrayList<>();
        write(value, words);
        return words;
    }

    private static void write(Object value, List<String> words) {
        if (value == null) {
            words.add("-");
        } else if (value instanceof Boolean) {
            words.add("?" + value);
        } else if (value instanceof Number) {
            words.add("#" + value);
        } else if (value instanceof byte[]) {
            write(new String((byte[]) value, StandardCharsets.ISO_8859_1), words);
        } else if (value instanceof Object[]) {
            write(Arrays.asList((Object[]) value), words);
        } else if (value instanceof Collection) {
            words.add("[" + ((Collection<?>) value).size());
            ((Collection<?>) value).forEach(item -> write(item, words));
        } else {
            words.add("\"" + value);
        }
    }

    static Object[] of(Object... items) {
        return items;
    }
}
