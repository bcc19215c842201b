package rant;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One message between rant and the host. {@code frame.rs} describes the format. */
final class Frame {
    static final int CALL = 0;
    static final int RETURN = 1;
    static final int FAIL = 2;
    static final int NOTE = 3;

    final int kind;
    final int to;
    final int from;
    final List<String> words;

    Frame(int kind, int to, int from, List<String> words) {
        this.kind = kind;
        this.to = to;
        this.from = from;
        this.words = words;
    }

    static Frame read(DataInputStream in) throws IOException {
        int kind = in.readInt();
        int to = in.readInt();
        int from = in.readInt();
        List<String> words = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            byte[] word = new byte[in.readInt()];
            in.readFully(word);
            words.add(new String(word, UTF_8));
        }
        return new Frame(kind, to, from, words);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(kind);
        out.writeInt(to);
        out.writeInt(from);
        out.writeInt(words.size());
        for (String word : words) {
            byte[] bytes = String.valueOf(word).getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.flush();
    }
}
