package retort.rtd.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.Rtd;

/** The member of a family that comes closest to a record. */
public final class Fit {
    private final FlowModel model;
    private final Rtd rtd;
    private final List<Estimate> estimates;
    private final double height;
    private final DoubleUnaryOperator signal;
    private final double rmse;
    private final double aic;
    private final double serialCorrelation;
    private final boolean converged;

    Fit(
            FlowModel model,
            Rtd rtd,
            List<Estimate> estimates,
            double height,
            DoubleUnaryOperator signal,
            double rmse,
            double aic,
            double serialCorrelation,
            boolean converged) {
        this.model = model;
        this.rtd = rtd;
        this.estimates = List.copyOf(estimates);
        this.height = height;
        this.signal = signal;
        this.rmse = rmse;
        this.aic = aic;
        this.serialCorrelation = serialCorrelation;
        this.converged = converged;
    }

    /** The family. */
    public FlowModel model() {
        return model;
    }

    /** The member. */
    public Rtd rtd() {
        return rtd;
    }

    /** Its parameters, in the model's order. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** The fitted area of a pulse, or size of a step. */
    public double height() {
        return height;
    }

    /** The reading that it predicts at each time, baseline included. */
    public DoubleUnaryOperator signal() {
        return signal;
    }

    /** The root of the mean squared residual, in the signal's unit. */
    public double rmse() {
        return rmse;
    }

    /** Akaike's criterion, N·ln(RSS/N) + 2k, where k counts the height too. Lower is better. */
    public double aic() {
        return aic;
    }

    /**
     * The correlation of neighbouring residuals. Near 0 they are noise. Near 1 the model misses the shape or the noise
     * wanders, and the standard errors are too small.
     */
    public double serialCorrelation() {
        return serialCorrelation;
    }

    /** Whether the search came to rest. */
    public boolean converged() {
        return converged;
    }

    @Override
    public String toString() {
        return "Fit[" + model.name() + ", " + estimates + ", rmse=" + rmse + "]";
    }
}
