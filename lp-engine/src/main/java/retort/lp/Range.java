package retort.lp;

import org.jspecify.annotations.Nullable;

/** The interval over which one cost, or one limit, can move while the basis stays optimal. */
public record Range(End lower, End upper) {
    /**
     * One end of a range.
     *
     * @param value the cost or limit there, which may be infinite
     * @param objective the objective there, which may be infinite
     * @param limiting what enters the basis past the end of a cost's range, or leaves it past the end of a limit's; null at
     *     an infinite end
     * @param limitingAtUpper whether it enters from, or leaves at, its upper bound
     * @param activity for a limit, the ranged variable's value at this end. For a cost, its value in the adjacent basis just
     *     past this end, disregarding its own bounds, as MPSX reports it.
     */
    public record End(
            double value, double objective, @Nullable Variable limiting, boolean limitingAtUpper, double activity) {}
}
