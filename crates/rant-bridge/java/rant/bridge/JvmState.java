package rant.bridge;

import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;

import javax.net.ssl.HttpsURLConnection;

import org.apache.tools.ant.DirectoryScanner;

/** What all code in the JVM shares. Nothing tells of a change to it, so it is compared with a copy. */
final class JvmState {
    /** How the names start of the properties that the JDK sets for itself as its classes load. */
    private static final String[] OF_THE_JDK = {"sun.awt.", "sun.font.", "sun.java2d.", "sun.nio.ch."};
    /** The packages whose network settings native tasks follow: the JDK's, and that of setproxy. */
    private static final String[] FOLLOWED = {"sun.", "javax.net.", "org.apache.tools.ant."};

    /** The level of the build's logger, once the engine has been asked. */
    volatile Long logLevel;

    // Reading the time zone sets a property, so that comes first.
    private TimeZone zone = TimeZone.getDefault();
    private Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private Map<Object, Object> properties = new HashMap<>(System.getProperties());
    private String[] excludes = DirectoryScanner.getDefaultExcludes();
    /** What the engine sent last, with a NUL between the patterns. */
    private String excludesOfEngine;
    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    /** What has changed since the last call, in the form of {@code changes.rs}. */
    synchronized List<Object[]> takeChanges() {
        List<Object[]> changes = new ArrayList<>();
        compareProperties(changes);
        TimeZone newZone = TimeZone.getDefault();
        if (!newZone.getID().equals(zone.getID()) || !newZone.hasSameRules(zone)) {
            zone = newZone;
            changes.add(describe(zone));
        }
        Locale newLocale = Locale.getDefault(Locale.Category.FORMAT);
        if (!newLocale.equals(locale)) {
            locale = newLocale;
            changes.add(Wire.of("locale", locale.getLanguage(), locale.getCountry()));
        }
        String[] newExcludes = DirectoryScanner.getDefaultExcludes();
        if (!Arrays.equals(newExcludes, excludes)) {
            changes.add(Wire.of("default-excludes", without(newExcludes, excludes), without(excludes, newExcludes)));
            excludes = newExcludes;
            excludesOfEngine = null;
        }
        return changes;
    }

    /** Takes over the engine's default excludes, which are no news to it. */
    synchronized void useDefaultExcludes(String joined) {
        if (joined.equals(excludesOfEngine)) {
            return;
        }
        excludesOfEngine = joined;
        List<String> patterns = joined.isEmpty() ? Collections.emptyList() : Arrays.asList(joined.split("\0"));
        // Unless the engine has changed them, a change by the running task must stay.
        if (new HashSet<>(patterns).equals(new HashSet<>(Arrays.asList(excludes)))) {
            return;
        }
        for (String known : DirectoryScanner.getDefaultExcludes()) {
            if (!patterns.contains(known)) {
                DirectoryScanner.removeDefaultExclude(known);
            }
        }
        patterns.forEach(DirectoryScanner::addDefaultExclude);
        excludes = DirectoryScanner.getDefaultExcludes();
    }

    /** Remarks on the standard streams that a task has left replaced. */
    void checkStreams(Changes changes) {
        String shortfall = "an unforked <java> or <junit> may keep the build's own stream";
        if (System.in != in) {
            changes.remark("System.setIn", shortfall);
        }
        if (System.out != out) {
            changes.remark("System.setOut", shortfall);
        }
        if (System.err != err) {
            changes.remark("System.setErr", shortfall);
        }
    }

    /** Remarks on the objects that Java code has put between the JVM and the network. */
    static void checkNetwork(Changes changes) {
        checkNetwork("Authenticator.setDefault", authenticator(), changes);
        checkNetwork("CookieHandler.setDefault", CookieHandler.getDefault(), changes);
        checkNetwork("ProxySelector.setDefault", ProxySelector.getDefault(), changes);
        Object verifier = HttpsURLConnection.getDefaultHostnameVerifier();
        checkNetwork("HttpsURLConnection.setDefaultHostnameVerifier", verifier, changes);
    }

    private static void checkNetwork(String method, Object setting, Changes changes) {
        if (setting != null && !startsWithAny(setting.getClass().getName(), FOLLOWED)) {
            changes.remark(method, "<get>, <url> and <http> connect without Java");
        }
    }

    /** Java 8 has no method for it, and later releases hide the field. */
    private static Object authenticator() {
        try {
            return Authenticator.class.getMethod("getDefault").invoke(null);
        } catch (ReflectiveOperationException isJava8) {
            try {
                Field field = Authenticator.class.getDeclaredField("theAuthenticator");
                field.setAccessible(true);
                return field.get(null);
            } catch (ReflectiveOperationException unknown) {
                return null;
            }
        }
    }

    private void compareProperties(List<Object[]> changes) {
        if (properties.equals(System.getProperties())) {
            return;
        }
        Map<Object, Object> before = properties;
        properties = new HashMap<>((Map<?, ?>) System.getProperties().clone());
        Map<Object, Object> either = new HashMap<>(before);
        either.putAll(properties);
        for (Object name : either.keySet()) {
            Object value = properties.get(name);
            if (!Objects.equals(value, before.get(name)) && !startsWithAny(name.toString(), OF_THE_JDK)) {
                changes.add(Wire.of("system-properties", name.toString(), value instanceof String ? value : null));
            }
        }
    }

    /** The zone's id if that tells its rules, and the id of its standard offset. */
    private static Object[] describe(TimeZone zone) {
        int seconds = zone.getRawOffset() / 60_000 * 60;
        String offset = seconds == 0 ? "GMT" : "GMT" + ZoneOffset.ofTotalSeconds(seconds).getId();
        if (zone.hasSameRules(TimeZone.getTimeZone(zone.getID()))) {
            return Wire.of("time-zone", zone.getID(), offset);
        }
        return Wire.of("time-zone", zone.useDaylightTime() ? null : offset, offset);
    }

    private static List<String> without(String[] all, String[] others) {
        List<String> rest = new ArrayList<>(Arrays.asList(all));
        rest.removeAll(Arrays.asList(others));
        return rest;
    }

    private static boolean startsWithAny(String name, String[] starts) {
        for (String start : starts) {
            if (name.startsWith(start)) {
                return true;
            }
        }
        return false;
    }
}
