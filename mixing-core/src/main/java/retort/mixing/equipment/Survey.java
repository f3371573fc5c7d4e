package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import retort.mixing.Profile;
import retort.mixing.UnitState;
import retort.mixing.rates.StateLayout;

/** The state of each unit of a network, and the profiles through them, which are computed only if asked for. */
public final class Survey implements Supplier<List<Profile>> {
    /** The intervals in the profile along a tube. */
    static final int INTERVALS = 60;

    private final StateLayout layout;
    private final List<UnitState> units = new ArrayList<>();
    private final List<Supplier<Profile>> profiles = new ArrayList<>();

    public Survey(StateLayout layout) {
        this.layout = layout;
    }

    public List<UnitState> units() {
        return units;
    }

    @Override
    public List<Profile> get() {
        return profiles.stream().map(Supplier::get).toList();
    }

    void add(String name, double[] outlet) {
        units.add(new UnitState(name, layout.fluid(outlet)));
    }

    void add(Supplier<Profile> profile) {
        profiles.add(profile);
    }

    /** Adds a unit along which the fluid changes, given its state at each share of the length. */
    void addPath(String name, double position, double tau, double[] outlet, DoubleFunction<double[]> along) {
        add(name, outlet);
        add(() -> {
            List<Profile.Point> points = new ArrayList<>();
            for (int k = 0; k <= INTERVALS; k++) {
                // Closer at the inlet, where the fluid changes fastest.
                double share = Math.pow((double) k / INTERVALS, 1.5);
                points.add(point(position + share * tau, along.apply(share)));
            }
            return new Profile(name, true, points);
        });
    }

    Profile.Point point(double position, double[] state) {
        return new Profile.Point(position, layout.fluid(state));
    }
}
