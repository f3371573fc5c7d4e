package retort.rtd.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.Rtd;

/**
 * The member of a family that comes closest to a record.
 *
 * @param rtd that member
 * @param height the fitted area of a pulse, or size of a step
 * @param signal the reading that it predicts at each time, baseline included
 * @param rmse the root of the mean squared residual, in the signal's unit
 * @param aic Akaike's criterion, N·ln(RSS/N) + 2k, where k counts the height too; lower is better
 * @param serialCorrelation between neighbouring residuals. Near 0 they are noise. Near 1 the model misses the shape or
 *     the noise wanders, and the standard errors are too small.
 * @param converged whether the search came to rest
 */
public record Fit(
        FlowModel model,
        Rtd rtd,
        List<Estimate> estimates,
        double height,
        DoubleUnaryOperator signal,
        double rmse,
        double aic,
        double serialCorrelation,
        boolean converged) {
    public Fit {
        estimates = List.copyOf(estimates);
    }
}
