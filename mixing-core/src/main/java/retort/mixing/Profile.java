package retort.mixing;

import java.util.List;

/**
 * The fluid along one unit of a network.
 *
 * @param unit the unit's name
 * @param continuous whether the points lie along a path; otherwise they are separate compartments
 */
public record Profile(String unit, boolean continuous, List<Point> points) {
    /**
     * The fluid at one place.
     *
     * @param position volume over flow, from the network's inlet to here; for a compartment, its fluid's mean age
     */
    public record Point(double position, FluidState fluid) {}

    public Profile {
        points = List.copyOf(points);
    }
}
