package retort.mixing.rates;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The net rates of many states at once, each component in an array across the lanes. Isothermal mass-action steps run
 * as vector loops, and any other kinetics lane by lane. It holds scratch space, so it serves one thread.
 */
public final class LaneRates {
    /** A step whose rate is its constant times the product of some components, repeated as their orders say. */
    private record MassAction(PowerLawStep step, int[] factors) {}

    /** A step, and the one that undoes it, if any. */
    private record Pair(MassAction forward, @Nullable MassAction backward) {}

    private final RateSystem system;
    private final int size;

    /** Empty unless every step is isothermal mass action. */
    private final Pair[] pairs;

    private final boolean[] read;
    private final boolean[] written;
    private final double[] product;
    private final double[] net;
    private final double[] state;
    private final double[] slope;

    public LaneRates(RateSystem system, int lanes) {
        this.system = system;
        size = system.size();
        read = new boolean[size];
        pairs = system.layout().temperatureIndex() < 0 ? massActionPairs() : new Pair[0];
        written = new boolean[size];
        product = new double[lanes];
        net = new double[lanes];
        state = new double[size];
        slope = new double[size];
    }

    private Pair[] massActionPairs() {
        RateSystem.Direction[] directions = system.pairedSteps();
        Pair[] all = new Pair[directions.length];
        for (int j = 0; j < all.length; j++) {
            Step reverse = directions[j].backward();
            MassAction forward = massAction(directions[j].forward());
            MassAction backward = reverse == null ? null : massAction(reverse);
            if (forward == null || reverse != null && backward == null) {
                return new Pair[0];
            }
            all[j] = new Pair(forward, backward);
        }
        return all;
    }

    /** Returns null for any other kind of step, and otherwise marks its factors as read. */
    private @Nullable MassAction massAction(Step step) {
        if (!(step instanceof PowerLawStep law) || law.massActionFactors().length == 0) {
            return null;
        }
        for (int component : law.massActionFactors()) {
            read[component] = true;
        }
        return new MassAction(law, law.massActionFactors());
    }

    /** Whether any rate may depend on this component. */
    public boolean isRead(int component) {
        return pairs.length == 0 || read[component];
    }

    /** Writes r(c) for the first n lanes. A component that no step changes must be 0 in {@code slopes} already. */
    public void rates(double[][] states, double[][] slopes, int n) {
        if (pairs.length == 0) {
            laneByLane(states, slopes, n);
            return;
        }
        Arrays.fill(written, false);
        for (Pair pair : pairs) {
            PowerLawStep step = pair.forward().step();
            double constant = step.fixedConstant();
            double[] rate = productOf(pair.forward().factors(), states, n);
            MassAction backward = pair.backward();
            if (backward != null) {
                setMultiple(n, constant, rate, net);
                addMultiple(n, -backward.step().fixedConstant(), productOf(backward.factors(), states, n), net);
                constant = 1;
                rate = net;
            }
            for (int p = 0; p < step.changed.length; p++) {
                int i = step.changed[p];
                if (written[i]) {
                    addMultiple(n, step.change[p] * constant, rate, slopes[i]);
                } else {
                    setMultiple(n, step.change[p] * constant, rate, slopes[i]);
                    written[i] = true;
                }
            }
        }
    }

    private double[] productOf(int[] factors, double[][] states, int n) {
        double[] result = states[factors[0]];
        for (int f = 1; f < factors.length; f++) {
            multiply(n, result, states[factors[f]], product);
            result = product;
        }
        return result;
    }

    private void laneByLane(double[][] states, double[][] slopes, int n) {
        for (int lane = 0; lane < n; lane++) {
            for (int i = 0; i < size; i++) {
                state[i] = states[i][lane];
            }
            system.rates(state, slope);
            for (int i = 0; i < size; i++) {
                slopes[i][lane] = slope[i];
            }
        }
    }

    /** The product, but negative if both are, so that overdrawn reactants do not drive each other further down. */
    private static void multiply(int n, double[] first, double[] second, double[] out) {
        for (int l = 0; l < n; l++) {
            double a = first[l];
            double b = second[l];
            out[l] = a * b - 0.5 * (a - Math.abs(a)) * (b - Math.abs(b));
        }
    }

    private static void setMultiple(int n, double factor, double[] rate, double[] out) {
        for (int l = 0; l < n; l++) {
            out[l] = factor * rate[l];
        }
    }

    private static void addMultiple(int n, double factor, double[] rate, double[] out) {
        for (int l = 0; l < n; l++) {
            out[l] += factor * rate[l];
        }
    }
}
