package retort.mixing.rates;

import retort.mixing.ReactorException;
import retort.mixing.report.Digits;

/** Says in the user's terms what the kinetics are doing at a state from which a solver cannot go on. */
final class Diagnosis {
    /** No real mixture grows to this many times its feed: the kinetics make matter or heat from nothing. */
    private static final double RUNAWAY = 1e6;

    private final Step[] steps;
    private final StateLayout layout;
    private final double[] state;

    Diagnosis(Step[] steps, StateLayout layout, double[] state) {
        this.steps = steps;
        this.layout = layout;
        this.state = state;
    }

    ReactorException failure() {
        int temperature = layout.temperatureIndex();
        if (temperature >= 0 && state[temperature] < layout.scale(temperature) / RUNAWAY) {
            return layout.frozen(state);
        }
        String where = " at " + layout.describe(state);
        if (steps.length == 0) {
            return new ReactorException("the solver cannot go on" + where);
        }
        String name = "the rate of " + fastestReaction();
        if (hasRunAway()) {
            return new ReactorException("the kinetics blow up: " + name + " grows without bound" + where);
        }
        Step fastest = fastest();
        double rate = fastest.rate(state);
        if (!Double.isFinite(rate)) {
            return new ReactorException(name + " has no finite value" + where
                    + ": it divides by zero, overflows, or takes the root or logarithm of a negative number");
        }
        return new ReactorException("the solver cannot follow " + name + ", which is " + Digits.brief(rate) + where
                + (fastest.mayDivideByZero()
                        ? "; it may be about to divide by zero, jump or blow up"
                        : "; it changes too fast for this residence time, so check its constants and their units"));
    }

    String fastestReaction() {
        return steps.length == 0 ? "none" : fastest().reaction.equation().toString();
    }

    boolean hasRunAway() {
        double largest = 0;
        double largestScale = 0;
        for (int i = 0; i < layout.size(); i++) {
            largest = Math.max(largest, Math.abs(state[i]));
            largestScale = Math.max(largestScale, layout.scale(i));
        }
        return !(largest < RUNAWAY * largestScale);
    }

    private Step fastest() {
        // A reaction that has used up its reactant has no rate, but may be the one that is too fast.
        double[] replenished = state.clone();
        for (int i = 0; i < layout.species().size(); i++) {
            replenished[i] = Math.max(state[i], layout.depletionLevel(i));
        }
        Step fastest = steps[0];
        double greatest = 0;
        for (Step step : steps) {
            double rate = Math.max(Math.abs(step.rate(state)), Math.abs(step.rate(replenished)));
            // Double.compare puts NaN above everything.
            if (Double.compare(rate, greatest) > 0) {
                fastest = step;
                greatest = rate;
            }
        }
        return fastest;
    }
}
