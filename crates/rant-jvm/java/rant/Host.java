package rant;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** The JVM that does a build's Java work. It ends when rant hangs up. */
public final class Host {
    /** How long shutdown hooks may take, in milliseconds. */
    private static final long GRACE = 5000;

    private final Map<Integer, BlockingQueue<Frame>> mailboxes = new ConcurrentHashMap<>();
    private final AtomicInteger lastMailbox = new AtomicInteger();
    private final Map<String, ClassLoader> loaders = new HashMap<>();
    private final Map<List<String>, Handler> handlers = new HashMap<>();
    private final Channel channel;

    private Host(Channel channel) {
        this.channel = channel;
    }

    /** The arguments say how to open the {@link Channel}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Host host = new Host(Channel.open(arguments));
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(Lines.router(false, System.out));
        System.setErr(Lines.router(true, System.err));
        try {
            // A jar that was read through a URL may have changed by the next call.
            new URL("file:").openConnection().setDefaultUseCaches(false);
            host.listen();
        } catch (IOException hungUp) {
            new Thread() {
                @Override
                public void run() {
                    System.exit(0);
                }
            }.start();
            Thread.sleep(GRACE);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void listen() throws IOException {
        while (true) {
            Frame frame = channel.receive();
            BlockingQueue<Frame> mailbox = mailboxes.get(frame.to);
            if (mailbox == null) {
                startThread(frame);
            } else {
                mailbox.add(frame);
            }
        }
    }

    /** Starts a thread for the calls to a lane (see {@code lanes.rs}), or for one call to anyone. */
    private void startThread(final Frame first) {
        final BlockingQueue<Frame> lane = first.to == 0 ? null : new LinkedBlockingQueue<>();
        if (lane != null) {
            mailboxes.put(first.to, lane);
        }
        // Named like the thread that Ant runs tasks on, with as deep a stack.
        new Thread(null, null, "main", 8 << 20) {
            @Override
            public void run() {
                serve(first);
                while (lane != null) {
                    Thread.interrupted();
                    serve(take(lane));
                }
            }
        }.start();
    }

    /** Serves a call, whose words are a class path, the name of a handler and its arguments. */
    private void serve(Frame request) {
        ClassLoader outerLoader = Thread.currentThread().getContextClassLoader();
        Call outer = Call.current();
        Call call = new Call(this, request.from, request.words.subList(2, request.words.size()));
        Frame reply;
        try {
            Call.CURRENT.set(call);
            Handler handler = handler(request.words.get(0), request.words.get(1));
            useLoader(handler.getClass().getClassLoader());
            List<String> result = handler.handle(call);
            reply = new Frame(Frame.RETURN, request.from, 0, result == null ? Collections.emptyList() : result);
        } catch (Throwable problem) {
            StringWriter trace = new StringWriter();
            problem.printStackTrace(new PrintWriter(trace));
            reply = new Frame(Frame.FAIL, request.from, 0, Arrays.asList(problem.toString(), trace.toString()));
        } finally {
            Call.CURRENT.set(outer);
            useLoader(outerLoader);
        }
        call.finish();
        send(reply);
    }

    /** A security manager that a task has installed may refuse, and rant must be answered all the same. */
    private static void useLoader(ClassLoader loader) {
        try {
            Thread.currentThread().setContextClassLoader(loader);
        } catch (SecurityException refused) {
            // The call runs with the loader of the code that it interrupts.
        }
    }

    private synchronized Handler handler(String classPath, String name) throws Exception {
        Handler handler = handlers.get(Arrays.asList(classPath, name));
        if (handler == null) {
            handler = (Handler) loader(classPath).loadClass(name).getConstructor().newInstance();
            handlers.put(Arrays.asList(classPath, name), handler);
        }
        return handler;
    }

    private ClassLoader loader(String classPath) throws IOException {
        ClassLoader loader = classPath.isEmpty() ? Host.class.getClassLoader() : loaders.get(classPath);
        if (loader == null) {
            String[] entries = classPath.split("\0");
            URL[] urls = new URL[entries.length];
            for (int at = 0; at < urls.length; at++) {
                urls[at] = new File(entries[at]).toURI().toURL();
            }
            loader = new URLClassLoader(urls, Host.class.getClassLoader());
            loaders.put(classPath, loader);
        }
        return loader;
    }

    List<String> ask(int caller, List<String> question) {
        int address = lastMailbox.incrementAndGet();
        BlockingQueue<Frame> mailbox = new LinkedBlockingQueue<>();
        mailboxes.put(address, mailbox);
        send(new Frame(Frame.CALL, caller, address, question));
        Frame frame;
        while ((frame = take(mailbox)).kind == Frame.CALL) {
            serve(frame);
        }
        mailboxes.remove(address);
        if (frame.kind == Frame.FAIL) {
            throw new Call.Failure(frame.words.get(0));
        }
        return frame.words;
    }

    /** Waits through interruptions, since rant will answer whatever happens here. */
    private static Frame take(BlockingQueue<Frame> mailbox) {
        try {
            return mailbox.take();
        } catch (InterruptedException interruption) {
            Frame frame = take(mailbox);
            Thread.currentThread().interrupt();
            return frame;
        }
    }

    void send(Frame frame) {
        channel.send(frame);
    }
}
