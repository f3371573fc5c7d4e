package retort.rtd.fit;

import java.util.Objects;

/**
 * A number in a model that a fit is free to change.
 *
 * @param name what its estimate is called
 * @param kind what it measures
 */
public record Parameter(String name, Kind kind) {
    public Parameter {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(kind, "kind");
    }

    /** What a parameter measures, which sets its range and how its start values are varied. */
    public enum Kind {
        /** A positive time, or something proportional to one, such as a tank's volume. */
        TIME,
        /** A time that may be 0. */
        DELAY,
        /** A positive pure number, such as a Péclet number. */
        SHAPE,
        /** From 0 to 1. */
        FRACTION
    }
}
