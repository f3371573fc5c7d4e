package retort.cli.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A quantity to follow through a sweep, such as the conversion under each model. The sweep lays it out to suit its
 * keys: as curves, as families of curves, or as heat maps.
 */
public final class Trend {
    /** One number of each point's result, by its path as in the header of sweep.csv. */
    public record Curve(String label, String path) {}

    private final String name;
    private final String title;
    private final Axis axis;
    private final List<Curve> curves = new ArrayList<>();

    Trend(String name, String title, Axis axis) {
        this.name = name;
        this.title = title;
        this.axis = axis;
    }

    /** Adds a curve, the most important first. A path that the results do not hold is passed over. */
    public Trend curve(String label, String path) {
        curves.add(new Curve(label, path));
        return this;
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public Axis axis() {
        return axis;
    }

    public List<Curve> curves() {
        return Collections.unmodifiableList(curves);
    }
}
