package retort.rtd.fit;

/**
 * A fitted parameter.
 *
 * @param name as the model calls it
 * @param value the best value
 * @param standardError NaN if other values fit exactly as well
 * @param low the lower end of its 95% interval
 * @param high the upper end
 * @param isIdentifiable false if the record hardly limits it: the standard error is NaN, or half of the value or more
 *     (of the mean for a delay, and of ½ for a fraction)
 */
public record Estimate(
        String name, double value, double standardError, double low, double high, boolean isIdentifiable) {}
