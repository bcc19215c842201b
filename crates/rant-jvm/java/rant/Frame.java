package rant;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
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

    /** Returns the buffer, or a larger one in its place. */
    ByteBuffer appendTo(ByteBuffer buffer) {
        byte[][] encoded = new byte[words.size()][];
        int size = 4 * Integer.BYTES;
        int count = 0;
        for (String word : words) {
            encoded[count] = String.valueOf(word).getBytes(UTF_8);
            size += Integer.BYTES + encoded[count++].length;
        }
        if (size > buffer.remaining()) {
            buffer = ByteBuffer.allocate(buffer.position() + size).put(buffer.array(), 0, buffer.position());
        }
        buffer.putInt(kind).putInt(to).putInt(from).putInt(count);
        for (byte[] word : encoded) {
            buffer.putInt(word.length).put(word);
        }
        return buffer;
    }
}
