package rant.junit;

import java.util.stream.IntStream;
import org.junit.Assert;
import org.junit.Before;
import org.junit.Test;

/** A test that makes a JVM load what most tests for JUnit 4 need. */
public final class Sample4 {
    private int limit;

    public static void main(String[] args) throws Exception {
        Main.runSample(Suite.class, Sample4.class);
    }

    @Before
    public void prepare() {
        limit = 3;
    }

    @Test
    public void sums() {
        Assert.assertEquals(6, IntStream.range(0, limit).map(it -> it + 1).sum());
    }
}
