package retort.mixing.rates;

import java.util.Arrays;

/**
 * The net rates of many states at once, each component in an array across the lanes. Isothermal mass-action steps run
 * as vector loops, and any other kinetics lane by lane. It holds scratch space, so it serves one thread.
 */
public final class LaneRates {
    private final RateSystem system;
    private final int size;
    private final Step[] steps;

    /** For each step, the components whose product is its rate, repeated as their orders say. Empty if any is not so. */
    private final int[][] factors;

    private final boolean[] read;
    private final boolean[] written;
    private final double[] product;
    private final double[] state;
    private final double[] slope;

    public LaneRates(RateSystem system, int lanes) {
        this.system = system;
        size = system.size();
        steps = system.steps();
        boolean massAction = system.layout().temperatureIndex() < 0 && steps.length > 0;
        int[][] all = new int[steps.length][];
        read = new boolean[size];
        for (int j = 0; j < steps.length; j++) {
            all[j] = steps[j] instanceof PowerLawStep law ? law.massActionFactors() : new int[0];
            massAction &= all[j].length > 0;
            for (int component : all[j]) {
                read[component] = true;
            }
        }
        factors = massAction ? all : new int[0][];
        written = new boolean[size];
        product = new double[lanes];
        state = new double[size];
        slope = new double[size];
    }

    /** Whether any rate may depend on this component. */
    public boolean isRead(int component) {
        return factors.length == 0 || read[component];
    }

    /** Writes r(c) for the first n lanes. A component that no step changes must be 0 in {@code slopes} already. */
    public void rates(double[][] states, double[][] slopes, int n) {
        if (factors.length == 0) {
            laneByLane(states, slopes, n);
            return;
        }
        Arrays.fill(written, false);
        for (int j = 0; j < steps.length; j++) {
            double[] rate = states[factors[j][0]];
            for (int f = 1; f < factors[j].length; f++) {
                multiply(n, rate, states[factors[j][f]], product);
                rate = product;
            }
            PowerLawStep step = (PowerLawStep) steps[j];
            for (int p = 0; p < step.changed.length; p++) {
                int i = step.changed[p];
                if (written[i]) {
                    addMultiple(n, step.change[p] * step.fixedConstant(), rate, slopes[i]);
                } else {
                    setMultiple(n, step.change[p] * step.fixedConstant(), rate, slopes[i]);
                    written[i] = true;
                }
            }
        }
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
