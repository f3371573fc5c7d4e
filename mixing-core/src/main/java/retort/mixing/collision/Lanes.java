package retort.mixing.collision;

import java.util.Arrays;
import retort.mixing.rates.LaneRates;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.StiffBatch;

/**
 * Many elements that react as batches side by side, each with its own step, by the explicit pair 5(4) of Cash and Karp
 * (1990). Every loop runs across the lanes, so that it is vectorized and the mechanism is read once for all of them.
 */
final class Lanes {
    /** Is told of each element whose new state has been written back. */
    interface Owner {
        void finished(int element);
    }

    /** Enough to fill the vector loops, and few enough for the first-level cache. */
    private static final int WIDTH = 128;

    /** An element that has had this many tries, and has as many steps ahead, is stiff and finishes implicitly. */
    private static final int PATIENCE = 12;

    private final int size;
    private final LaneRates rates;
    private final StiffBatch stiff;
    private final double[] states;
    private final int stride;
    private final Owner owner;
    private final double[] scale;
    private final double relativeWeight;

    private final double[][] y;
    private final double[][] trial;
    private final double[][][] k;
    private final double[] step = new double[WIDTH];
    private final double[] remaining = new double[WIDTH];
    private final double[] error = new double[WIDTH];
    private final int[] element = new int[WIDTH];
    private final int[] tries = new int[WIDTH];
    private int used;

    /** Makes lanes for the elements whose states lie in {@code states}, one every {@code stride}. */
    Lanes(Chemistry chemistry, double tolerance, double[] states, int stride, Owner owner) {
        this.states = states;
        this.stride = stride;
        this.owner = owner;
        size = chemistry.size();
        rates = new LaneRates(chemistry.rates(), WIDTH);
        stiff = new StiffBatch(chemistry, tolerance);
        scale = new double[size];
        for (int i = 0; i < size; i++) {
            scale[i] = chemistry.scale(i);
        }
        relativeWeight = 1 / (tolerance * tolerance);
        y = new double[size][WIDTH];
        trial = new double[size][WIDTH];
        k = new double[6][size][WIDTH];
    }

    /** Empties the lanes, and forgets the elements that they have served. */
    void clear() {
        used = 0;
        stiff.reset();
    }

    int room() {
        return WIDTH - used;
    }

    boolean isEmpty() {
        return used == 0;
    }

    void add(int index, double time) {
        int lane = used++;
        for (int i = 0; i < size; i++) {
            y[i][lane] = states[index * stride + i];
        }
        element[lane] = index;
        step[lane] = time;
        remaining[lane] = time;
        tries[lane] = 0;
    }

    /** Tries one step in every lane. */
    void step() {
        rates.rates(y, k[0], used);
        for (int stage = 1; stage < 6; stage++) {
            for (int i = 0; i < size; i++) {
                if (rates.isRead(i)) {
                    CashKarp.stage(stage, used, step, y[i], k, i, trial[i]);
                }
            }
            rates.rates(trial, k[stage], used);
        }
        Arrays.fill(error, 0, used, 0);
        for (int i = 0; i < size; i++) {
            CashKarp.finish(used, step, y[i], k, i, trial[i]);
            CashKarp.addSquaredError(used, step, y[i], k, i, scale[i], error);
        }
        settle();
    }

    /** Hands back the elements that are done, and moves the others to the front with their next step. */
    private void settle() {
        int kept = 0;
        for (int lane = 0; lane < used; lane++) {
            double squaredError = error[lane] * relativeWeight;
            boolean accepted = squaredError <= 1;
            double[][] now = accepted ? trial : y;
            double left = accepted ? remaining[lane] - step[lane] : remaining[lane];
            double next = 0;
            if (left > 0 || !accepted) {
                // The fourth root of the error, where the fifth would cost a power.
                double growth = 0.9 / Math.sqrt(Math.sqrt(Math.sqrt(squaredError)));
                next = step[lane] * (growth > 4 ? 4 : growth > 0.1 ? growth : 0.1);
                if (tries[lane] < PATIENCE || (left < PATIENCE * next && tries[lane] < 8 * PATIENCE)) {
                    for (int i = 0; i < size; i++) {
                        y[i][kept] = now[i][lane];
                    }
                    element[kept] = element[lane];
                    tries[kept] = tries[lane] + 1;
                    remaining[kept] = left;
                    step[kept++] = next < left ? next : left;
                    continue;
                }
            }
            int at = element[lane] * stride;
            for (int i = 0; i < size; i++) {
                states[at + i] = now[i][lane];
            }
            if (left > 0) {
                stiff.react(states, at, left, next);
            }
            owner.finished(element[lane]);
        }
        used = kept;
    }
}
