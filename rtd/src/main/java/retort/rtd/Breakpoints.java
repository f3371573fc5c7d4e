package retort.rtd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Builds the lists that {@link Rtd#breakpoints} returns. */
final class Breakpoints {
    private Breakpoints() {}

    static List<Breakpoint> only(Breakpoint point, double until) {
        return point.time() <= until ? List.of(point) : List.of();
    }

    /** Sorts the points and joins those at one time. */
    static List<Breakpoint> merge(List<Breakpoint> points) {
        List<Breakpoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Breakpoint::time));
        List<Breakpoint> merged = new ArrayList<>();
        for (Breakpoint point : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).time() == point.time()) {
                Breakpoint other = merged.get(last);
                merged.set(
                        last,
                        new Breakpoint(
                                point.time(), other.mass() + point.mass(), other.singular() || point.singular()));
            } else {
                merged.add(point);
            }
        }
        return List.copyOf(merged);
    }
}
