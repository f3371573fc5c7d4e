package retort.lp.plan;

import java.util.Arrays;
import java.util.List;

/** A number that is the same in every period, or one for each. */
public record Schedule(List<Double> values) {
    public static final Schedule ZERO = of(0);
    public static final Schedule UNLIMITED = of(Double.POSITIVE_INFINITY);

    public Schedule {
        values = List.copyOf(values);
        if (values.isEmpty() || values.contains(Double.NaN)) {
            throw new IllegalArgumentException("a schedule needs numbers, but is " + values);
        }
    }

    public static Schedule of(double... values) {
        return new Schedule(Arrays.stream(values).boxed().toList());
    }

    /** The number in a period, counted from 0. */
    public double at(int period) {
        return values.get(values.size() == 1 ? 0 : period);
    }
}
