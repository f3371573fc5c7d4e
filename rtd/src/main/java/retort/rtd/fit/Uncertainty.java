package retort.rtd.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import retort.rtd.numerics.Vectors;

/**
 * Standard errors from the linearized model: the covariance is s²·(JᵀJ)⁻¹, plus what an error of the baseline, which
 * all readings share, would move the parameters by. The singular values of J show which parameters cannot be told apart.
 */
final class Uncertainty {
    private static final double STEP = 1e-4;

    /** A combination of parameters that changes the signal less than this, relatively, is lost in the derivatives' error. */
    private static final double SINGULAR = 3e-5;

    /** A parameter with more than this part in such a combination is not determined. */
    private static final double INVOLVED = 0.01;

    private final Objective objective;
    private final double[] point;

    /** Of each coordinate; NaN if it is not determined. */
    private final double[] error;

    /**
     * @param noise s, the standard deviation of one reading about the fit
     * @param baselineError the standard error of the baseline
     */
    Uncertainty(Objective objective, double[] point, double noise, double baselineError) {
        this.objective = objective;
        this.point = point;
        double[][] columns = columns();
        double[] norm = new double[columns.length];
        for (int k = 0; k < columns.length; k++) {
            double length = Math.sqrt(Vectors.dot(columns[k], columns[k]));
            norm[k] = length;
            columns[k] = Arrays.stream(columns[k])
                    .map(x -> length > 0 ? x / length : 0)
                    .toArray();
        }
        var svd = new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false).transpose());
        double[] singular = svd.getSingularValues();
        error = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            double variance = 0;
            double perBaseline = 0;
            for (int m = 0; m < singular.length; m++) {
                double share = svd.getV().getEntry(k, m);
                if (singular[m] > SINGULAR) {
                    variance += Math.pow(share / singular[m], 2);
                    perBaseline +=
                            share / singular[m] * alongConstant(svd.getU().getColumn(m));
                } else if (Math.abs(share) > INVOLVED) {
                    variance = Double.NaN;
                }
            }
            error[k] = Math.sqrt(noise * noise * variance + Math.pow(baselineError * perBaseline, 2)) / norm[k];
        }
    }

    /** The derivatives of the weighted signal by each coordinate, and by the height if it is free. */
    private double[][] columns() {
        double[] shape = objective.shape(point);
        double height = objective.height(shape);
        double[][] columns = new double[point.length + (objective.hasFreeHeight() ? 1 : 0)][];
        for (int k = 0; k < point.length; k++) {
            double[] above = objective.coordinates().moved(point, k, step(k));
            double[] below = objective.coordinates().moved(point, k, -step(k));
            double[] upper = objective.shape(above);
            double[] lower = objective.shape(below);
            double factor = height / (above[k] - below[k]);
            columns[k] = new double[shape.length];
            Arrays.setAll(columns[k], i -> factor * (upper[i] - lower[i]));
        }
        if (objective.hasFreeHeight()) {
            columns[point.length] = shape;
        }
        return columns;
    }

    /** A steep start just before a reading would make the derivative by its delay, and so the precision, look boundless. */
    private double step(int index) {
        Coordinates coordinates = objective.coordinates();
        if (coordinates.parameters().get(index).kind() != Parameter.Kind.DELAY) {
            return STEP;
        }
        double[] time = objective.data().time();
        int after = Math.abs(Arrays.binarySearch(time, coordinates.values(point)[index]) + 1);
        after = Math.max(1, Math.min(after, time.length - 1));
        return Math.max(STEP, Math.min(0.05, (time[after] - time[after - 1]) / 4 / coordinates.timeScale()));
    }

    private double alongConstant(double[] direction) {
        double sum = 0;
        for (int i = 0; i < direction.length; i++) {
            sum += direction[i] * objective.weight(i);
        }
        return sum;
    }

    /** The intervals are Student's in the search's coordinates, so that they stay within each parameter's range. */
    List<Estimate> estimates(int degreesOfFreedom) {
        Coordinates coordinates = objective.coordinates();
        double quantile = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975);
        double[] values = coordinates.values(point);
        List<Estimate> estimates = new ArrayList<>();
        for (int k = 0; k < point.length; k++) {
            Parameter parameter = coordinates.parameters().get(k);
            double standardError = error[k]
                    * switch (parameter.kind()) {
                        case TIME, SHAPE -> values[k];
                        case DELAY -> coordinates.timeScale();
                        case FRACTION -> 1;
                    };
            double size = switch (parameter.kind()) {
                case TIME, SHAPE -> values[k];
                case DELAY -> objective.rtd(point).mean();
                case FRACTION -> 0.5;
            };
            estimates.add(new Estimate(
                    parameter.name(),
                    values[k],
                    standardError,
                    coordinates.values(coordinates.moved(point, k, -quantile * error[k]))[k],
                    coordinates.values(coordinates.moved(point, k, quantile * error[k]))[k],
                    standardError < size / 2));
        }
        return estimates;
    }
}
