package retort.rtd.chain;

import java.util.Arrays;
import retort.rtd.curve.Curve;
import retort.rtd.numerics.Vectors;

/**
 * The rates at which a molecule moves between tanks, which make the generator A of a Markov chain.
 *
 * @param bypass the share of the feed that goes straight to the outlet
 * @param entry the shares of the rest that enter each tank
 * @param targets for each tank, the tanks that it feeds
 * @param rates the flow to each of those, over the volume
 * @param exit the flow to the outlet, over the volume
 */
public record TankChain(double bypass, double[] entry, int[][] targets, double[][] rates, double[] exit) {
    /** The mean and the variance of the residence time, with the bypass counted. */
    public record Moments(double mean, double variance) {}

    /** From each tank, the mean remaining time m solves −A·m = 1, and half its mean square solves −A·x = m. */
    public Moments moments() {
        ChainFactors factors = new ChainFactors(this, 0);
        double[] remaining = new double[size()];
        Arrays.fill(remaining, 1);
        factors.solveColumn(remaining);
        double mean = (1 - bypass) * Vectors.dot(entry, remaining);
        factors.solveColumn(remaining);
        return new Moments(mean, 2 * (1 - bypass) * Vectors.dot(entry, remaining) - mean * mean);
    }

    /** Tabulates the distribution of the flow that is not bypassed. */
    public Curve curve() {
        return ChainResponse.curve(this);
    }

    int size() {
        return entry.length;
    }

    /** The rate at which a molecule leaves the tank, for anywhere. */
    double leavingRate(int tank) {
        return exit[tank] + Vectors.sum(rates[tank]);
    }
}
