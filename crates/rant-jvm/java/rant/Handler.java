package rant;

import java.util.List;

/**
 * Java work that rant can ask for by the name of its class.
 *
 * <p>The class is public and has a public constructor without parameters. One instance serves all
 * the calls of a build, which may come on several threads at once.
 */
public interface Handler {
    /** Does the work. What it throws fails the call. */
    List<String> handle(Call call) throws Exception;
}
