package retort.mixing.design;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** How one output is spread over a sample, and how much of that each input explains. */
public final class Spread {
    private final double[] values;
    private final double mean;
    private final double variance;

    /** The output at each point of the sample; NaN where a point failed, which is then left out. */
    public Spread(double[] values) {
        this.values = values.clone();
        double[] solved = solved(values);
        mean = StatUtils.mean(solved);
        variance = StatUtils.variance(solved);
    }

    public double mean() {
        return mean;
    }

    public double standardDeviation() {
        return Math.sqrt(variance);
    }

    /** Of the mean, as for independent samples. A Latin hypercube does at least about as well, and usually better. */
    public double standardError() {
        return Math.sqrt(variance / solved(values).length);
    }

    /** The value below which this percentage of the sample lies. */
    public double percentile(double percent) {
        // Hazen's positions, (i − ½)/n, are the middles of a Latin hypercube's slices.
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_5)
                .evaluate(solved(values));
    }

    public double[] sorted() {
        double[] sorted = solved(values);
        Arrays.sort(sorted);
        return sorted;
    }

    /**
     * The share of the variance that would go if this input were known: Var(E[y|u]) / Var(y), from √n slices of the
     * input, less what chance alone gives. Unlike a correlation, it sees an effect that rises and falls again.
     *
     * @param input its uniform coordinate at each point
     */
    public double share(double[] input) {
        int count = solved(values).length;
        int slices = (int) Math.sqrt(count);
        double[] sums = new double[slices];
        int[] counts = new int[slices];
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                sums[(int) (input[i] * slices)] += values[i] - mean;
                counts[(int) (input[i] * slices)]++;
            }
        }
        double within = variance * (count - 1);
        int used = 0;
        for (int s = 0; s < slices; s++) {
            within -= counts[s] == 0 ? 0 : sums[s] * sums[s] / counts[s];
            used += counts[s] == 0 ? 0 : 1;
        }
        return Math.max(0, 1 - within / (count - used) / variance);
    }

    /** Spearman's coefficient, whose sign tells whether the output rises with the input. */
    public double rankCorrelation(double[] input) {
        return variance > 0 ? new SpearmansCorrelation().correlation(solved(input), solved(values)) : Double.NaN;
    }

    /** The entries of a column at the points that did not fail. */
    private double[] solved(double[] column) {
        double[] kept = new double[column.length];
        int count = 0;
        for (int i = 0; i < column.length; i++) {
            if (Double.isFinite(values[i])) {
                kept[count++] = column[i];
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
