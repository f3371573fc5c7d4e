package retort.mixing;

import java.util.List;

/**
 * The outlet over time. Conversions are against the feed that flows from time 0 on.
 *
 * @param times as asked for
 * @param outlets one for each time; at a jump, the value after it
 * @param error the estimated numerical error, measured as {@link ReactorResult#error()} is
 */
public record TimeCourse(List<Double> times, List<FluidState> outlets, double error) {
    public TimeCourse {
        times = List.copyOf(times);
        outlets = List.copyOf(outlets);
    }
}
