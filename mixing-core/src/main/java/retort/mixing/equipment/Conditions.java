package retort.mixing.equipment;

import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Effort;

/**
 * What the units of one solve share.
 *
 * @param feeds the layout that knows the feeds now flowing, which in a change of feed is not the rates' own
 * @param accuracy the error allowed in one step or panel, relative to each component's scale
 * @param effort the work that the solve may still do
 */
public record Conditions(RateSystem rates, StateLayout feeds, double accuracy, Effort effort) {
    /** Under this, an integrator's estimate of its error is rounding. */
    private static final double FINEST = 2e-14;

    public Conditions {
        accuracy = Math.max(accuracy, FINEST);
    }

    /** Returns these conditions with the allowed error multiplied. */
    public Conditions times(double factor) {
        return new Conditions(rates, feeds, accuracy * factor, effort);
    }

    int size() {
        return rates.size();
    }

    /** Returns the error allowed in a component that has this value. */
    double allowed(int component, double value) {
        return accuracy * Math.max(rates.layout().scale(component), Math.abs(value));
    }
}
