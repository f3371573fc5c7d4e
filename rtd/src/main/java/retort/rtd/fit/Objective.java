package retort.rtd.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import retort.rtd.InvalidRtdException;
import retort.rtd.Rtd;
import retort.rtd.numerics.Vectors;

/**
 * The misfit of one model to the readings. The height enters linearly, so it is solved for at each point and the search
 * moves only the model's own parameters.
 *
 * @param response the signal of unit height that a vessel gives
 * @param fixedHeight NaN if the height is free
 */
record Objective(
        FlowModel model,
        Coordinates coordinates,
        Observations data,
        Function<Rtd, DoubleUnaryOperator> response,
        double fixedHeight) {

    Rtd rtd(double[] point) {
        return model.build(coordinates.values(point));
    }

    /** The signal of unit height at each observation, weighted. It is 0 where the parameters describe no vessel. */
    double[] shape(double[] point) {
        double[] shape = new double[data.size()];
        try {
            DoubleUnaryOperator signal = response.apply(rtd(point));
            for (int i = 0; i < shape.length; i++) {
                double value = data.average(signal, i);
                shape[i] = Double.isFinite(value) ? weight(i) * value : 0;
            }
            return shape;
        } catch (InvalidRtdException | ArithmeticException e) {
            return new double[data.size()]; // the worst of fits, from which the search turns back
        }
    }

    double weight(int index) {
        return Math.sqrt(data.count()[index]);
    }

    boolean hasFreeHeight() {
        return Double.isNaN(fixedHeight);
    }

    double height(double[] shape) {
        if (!hasFreeHeight()) {
            return fixedHeight;
        }
        double along = 0;
        double norm = 0;
        for (int i = 0; i < shape.length; i++) {
            along += shape[i] * weight(i) * data.signal()[i];
            norm += shape[i] * shape[i];
        }
        return norm > 1e-280 ? along / norm : 0;
    }

    double[] residuals(double[] point) {
        double[] shape = shape(point);
        double height = height(shape);
        double[] residuals = new double[shape.length];
        Arrays.setAll(residuals, i -> weight(i) * data.signal()[i] - height * shape[i]);
        return residuals;
    }

    double sumOfSquares(double[] point) {
        double[] residuals = residuals(point);
        return Vectors.dot(residuals, residuals);
    }

    /** The sum of squares that no model at all leaves. */
    double sumOfSquaredSignal() {
        double sum = 0;
        for (int i = 0; i < data.size(); i++) {
            sum += data.count()[i] * data.signal()[i] * data.signal()[i];
        }
        return sum;
    }
}
