package p;

/** Does little. */
public interface Api {
    /**
     * Runs.
     *
     * @return
     */
    int run();
}
