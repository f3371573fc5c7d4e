package retort.mixing.switching;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The stationary Markov chain that says which pattern of flows holds. */
public final class PatternChain {
    private final double[][] rates;
    private final double[] leaving;
    private final double[] share;

    /**
     * Takes the rate of switching from pattern s to pattern u at [s][u], with zeros on the diagonal.
     *
     * @throws IllegalArgumentException if some pattern cannot be reached from another
     */
    public PatternChain(double[][] rates) {
        this.rates = rates;
        leaving = Arrays.stream(rates)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        share = stationary(rates);
    }

    public int patterns() {
        return share.length;
    }

    /** Returns the share of the time that a pattern holds. */
    public double share(int pattern) {
        return share[pattern];
    }

    public double rate(int from, int to) {
        return rates[from][to];
    }

    /** Returns the rate at which what holds in one pattern is replaced by what came from another. */
    double arrivalRate(int from, int to) {
        return share[from] * rates[from][to] / share[to];
    }

    /** Returns the mean number of switches per unit time. */
    double switchingRate() {
        double total = 0;
        for (int s = 0; s < share.length; s++) {
            total += share[s] * leaving[s];
        }
        return total;
    }

    /** Returns the longest mean time that a pattern holds. */
    double longestStay() {
        return share.length == 1 ? 0 : 1 / Arrays.stream(leaving).min().orElseThrow();
    }

    int first(SplittableRandom random) {
        return pick(share, random.nextDouble());
    }

    int next(int pattern, SplittableRandom random) {
        return pick(rates[pattern], random.nextDouble() * leaving[pattern]);
    }

    double stay(int pattern, SplittableRandom random) {
        return leaving[pattern] > 0 ? -Math.log(1 - random.nextDouble()) / leaving[pattern] : Double.POSITIVE_INFINITY;
    }

    private static int pick(double[] weights, double point) {
        int chosen = 0;
        double passed = 0;
        for (int s = 0; s < weights.length && passed <= point; s++) {
            chosen = weights[s] > 0 ? s : chosen;
            passed += weights[s];
        }
        return chosen;
    }

    /** Elimination without subtraction: Grassmann, Taksar and Heyman, Operations Research 33 (1985) 1107. */
    private static double[] stationary(double[][] rates) {
        double[][] q = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
        for (int k = q.length - 1; k > 0; k--) {
            double downward = Arrays.stream(q[k], 0, k).sum();
            for (int i = 0; i < k; i++) {
                q[i][k] /= downward;
                for (int j = 0; j < k; j++) {
                    q[i][j] += q[i][k] * q[k][j];
                }
            }
        }
        double[] weight = new double[q.length];
        weight[0] = 1;
        for (int k = 1; k < q.length; k++) {
            for (int i = 0; i < k; i++) {
                weight[k] += weight[i] * q[i][k];
            }
            if (!(weight[k] > 0) || Double.isInfinite(weight[k])) {
                throw new IllegalArgumentException(
                        "every pattern must lead to every other, directly or through others");
            }
        }
        double total = Arrays.stream(weight).sum();
        return Arrays.stream(weight).map(w -> w / total).toArray();
    }
}
