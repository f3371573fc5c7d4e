package retort.rtd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import retort.rtd.InvalidRtdException;
import retort.rtd.Rtd;
import retort.rtd.numerics.Digits;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.TracerRecord.Input;

/**
 * Fits flow models to one record, by least squares on the signal with a free height. A record that was cut off needs no
 * tail, since only its readings are compared. Immutable, so threads may share it.
 */
public final class Fitter {
    /** A record that was cut off understates its mean, so the starts are also made for multiples of it. */
    private static final double[] MEAN_FACTORS = {1, 2};

    private final Response outlet;
    private final Observations data;
    private final @Nullable Rtd inlet;
    private final @Nullable InletConvolution convolution;
    private final double area;

    /** For a perfect pulse or step at time 0. */
    public Fitter(Response outlet) {
        this(outlet, Observations.of(outlet), null, Double.NaN);
    }

    private Fitter(Response outlet, Observations data, @Nullable Rtd inlet, double area) {
        this.outlet = outlet;
        this.data = data;
        this.inlet = inlet;
        this.convolution = inlet == null
                ? null
                : new InletConvolution(inlet, data.time()[data.size() - 1] + 2 * data.spread()[data.size() - 1]);
        this.area = area;
    }

    /** For an injection that was measured at the inlet, on the same clock. Each model is convolved with it. */
    public Fitter withInlet(Response measured) {
        if (measured.record().input() != outlet.record().input()) {
            throw new IllegalArgumentException("the inlet and the outlet must both be pulses or both be steps");
        }
        return new Fitter(outlet, data, measured.rtd(), area);
    }

    /**
     * With the area that a pulse has if all of its tracer is seen. A bypass is over before the first reading, so only
     * this can show one, and models that have a bypass take it as their height.
     */
    public Fitter withFullArea(double fullArea) {
        if (!(fullArea > 0 && Double.isFinite(fullArea))) {
            throw new IllegalArgumentException(
                    "the full area must be finite and greater than 0, but is " + Digits.of(fullArea));
        }
        return new Fitter(outlet, data, inlet, Math.copySign(fullArea, outlet.height()));
    }

    /**
     * Checks that a fit is possible, without making it.
     *
     * @throws InvalidRtdException if the record has too few readings for the model
     */
    public void requireReadingsFor(FlowModel model) {
        if (data.size() < model.parameters().size() + 2) {
            throw new InvalidRtdException(
                    "fit",
                    model.name() + " needs at least " + (model.parameters().size() + 2)
                            + " readings after the injection, but there are " + data.readings());
        }
    }

    /**
     * Finds the member of a family that comes closest to the record.
     *
     * @throws InvalidRtdException if the record has too few readings for the model
     */
    public Fit fit(FlowModel model) {
        requireReadingsFor(model);
        int readings = data.readings();
        List<double[]> guesses = guesses(model);
        Coordinates coordinates =
                new Coordinates(model.parameters(), Math.sqrt(outlet.rtd().variance()));
        boolean hidesBypass =
                inlet == null && !isStep() && model.build(guesses.get(0)).cumulative(0) > 0;
        Objective objective = new Objective(model, coordinates, data, this::response, hidesBypass ? area : Double.NaN);
        Search.Outcome found = Search.minimize(
                objective, guesses.stream().map(coordinates::point).toList());

        Rtd rtd = objective.rtd(found.point());
        double height = objective.height(objective.shape(found.point()));
        DoubleUnaryOperator unit = response(rtd);
        DoubleUnaryOperator signal = t -> outlet.baseline().at(t) + height * unit.applyAsDouble(t);
        Misfit misfit = misfit(signal);
        int unknowns = model.parameters().size() + (objective.hasFreeHeight() ? 1 : 0);
        double noise = Math.sqrt(misfit.squares() / (readings - unknowns));
        // A close fit shows that what the treatment took for noise was partly the curve's own bends.
        double baselineError =
                outlet.baseline().standardError() * (noise < outlet.noise() ? noise / outlet.noise() : 1);
        var uncertainty = new Uncertainty(objective, found.point(), noise, baselineError);
        return new Fit(
                model,
                rtd,
                uncertainty.estimates(readings - unknowns),
                height,
                signal,
                Math.sqrt(misfit.squares() / readings),
                readings * Math.log(misfit.squares() / readings) + 2 * unknowns,
                misfit.products() / misfit.squares(),
                found.converged());
    }

    private boolean isStep() {
        return outlet.record().input() == Input.STEP;
    }

    private DoubleUnaryOperator response(Rtd vessel) {
        if (convolution != null) {
            return convolution.through(vessel, isStep());
        }
        return isStep() ? vessel::cumulative : vessel::density;
    }

    /** Means and variances add, so the vessel's are the outlet's less the inlet's. */
    private List<double[]> guesses(FlowModel model) {
        Rtd whole = outlet.rtd();
        double mean = whole.mean();
        double variance = whole.variance();
        if (inlet != null) {
            mean = Math.max(mean - inlet.mean(), 0.05 * Math.sqrt(variance));
            variance = Math.max(variance - inlet.variance(), 0.01 * Math.min(variance, mean * mean));
        }
        List<double[]> guesses = new ArrayList<>();
        for (double factor : MEAN_FACTORS) {
            if (factor == 1 || outlet.tail().isInDoubt()) {
                guesses.addAll(model.starts.from(factor * mean, factor * variance / (mean * mean)));
            }
        }
        return guesses;
    }

    /** Over the readings themselves: the sum of squared residuals, and that of the products of neighbours. */
    private record Misfit(double squares, double products) {}

    private Misfit misfit(DoubleUnaryOperator signal) {
        double[] time = outlet.record().time();
        double[] reading = outlet.record().signal();
        double squares = Double.MIN_NORMAL; // keeps the logarithm of a perfect fit finite
        double products = 0;
        double previous = 0;
        for (int i = 0; i < time.length; i++) {
            if (time[i] > 0) {
                double residual = reading[i] - signal.applyAsDouble(time[i]);
                squares += residual * residual;
                products += residual * previous;
                previous = residual;
            }
        }
        return new Misfit(squares, products);
    }
}
