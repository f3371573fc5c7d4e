package retort.mixing.switching;

/**
 * The outlet of fluctuating flows, each number weighted by the flow.
 *
 * @param error of the mean: the standard error if it was sampled, and otherwise a bound
 */
public record OutletStatistics(double[] mean, double[] variance, double[] error) {}
