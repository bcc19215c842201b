package rant.bridge;

import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.List;

import org.apache.tools.ant.util.JAXPUtils;
import org.xml.sax.InputSource;

import rant.Call;
import rant.Handler;

/** Serves some calls with a bridge that is then thrown away. It mirrors {@code rehearsal.rs}. */
public final class Rehearsal implements Handler {
    /** Enough for the quick compiler to take up the code that a build runs first. */
    private static final int ROUNDS = 8;

    @Override
    public List<String> handle(Call call) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            serve(call);
        }
        // Antlibs such as Ivy start by reading XML, with the parser that Ant has loaded by then.
        JAXPUtils.getNamespaceXMLReader().parse(new InputSource(new StringReader("<a b='c'>d</a>")));
        return null;
    }

    private static void serve(Call call) {
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        try {
            Bridge bridge = new Bridge();
            for (Wire request : Wire.read(call.arguments()).list()) {
                List<String> answer = bridge.handle(request, call);
                if (!Wire.read(answer).at(0).flag()) {
                    throw new IllegalStateException(answer.toString());
                }
            }
        } finally {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }
}
