package demo;

import org.junit.*;
import org.junit.runners.MethodSorters;

@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class Modern {
    @Test public void a() { System.out.println("<&> ]]> \u0001 " + System.getProperty("word")); }
    @Test public void b() { Assert.assertEquals("two\nlines", 1, 2); }
    @Test public void c() { throw new IllegalStateException(null, new Error("why")); }
    @Test @Ignore("later") public void d() {}
}
