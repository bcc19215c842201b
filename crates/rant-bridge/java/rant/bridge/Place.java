package rant.bridge;

import org.apache.tools.ant.Location;

/** A location that remembers the engine's element. Ant's copies of an element keep it. */
final class Place extends Location {
    private static final long serialVersionUID = 1L;

    /** The handle of the element, or null. */
    final Long node;

    private Place(Wire place) {
        super(place.at(1).text(), (int) place.at(2).number(), 0);
        node = place.at(0).isNothing() ? null : place.at(0).number();
    }

    static Location of(Wire place) {
        return place.isNothing() ? UNKNOWN_LOCATION : new Place(place);
    }

    static Object describe(Location location) {
        if (location == null || location.getFileName() == null) {
            return null;
        }
        Long node = location instanceof Place ? ((Place) location).node : null;
        return Wire.of(node, location.getFileName(), location.getLineNumber());
    }
}
