package retort.mixing.design;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Levenberg–Marquardt on residuals that come from a solver. The parameters should be of size 1, such as logarithms,
 * since one step of finite differences serves them all.
 */
public final class LeastSquares {
    /** Central differences then err by about 1e-7 from curvature, and by 1e-5 from noise of 1e-8. */
    private static final double STEP = 1e-3;
    /** A direction that moves the residuals less than this share of what the strongest does is lost in that error. */
    private static final double FLAT = 1e-5;

    private static final int MOST_ITERATIONS = 200;
    private static final int SCAN_REACH = 6;

    /**
     * The best parameters.
     *
     * @param variances the diagonal of (JᵀJ)⁻¹, which is infinite for a parameter that the data do not fix
     */
    public record Fit(double[] parameters, double[] residuals, double[] variances, boolean converged) {
        public double sumOfSquares() {
            return squares(residuals);
        }
    }

    private final UnaryOperator<double[]> function;
    private double[] best;
    private double[] bestResiduals;

    private LeastSquares(UnaryOperator<double[]> function, double[] start) {
        this.function = function;
        best = start;
        bestResiduals = function.apply(start);
    }

    /**
     * Fits from a start at which the residuals are numbers.
     *
     * @param residuals gives NaN where the parameters are out of range
     * @param resolution the size of a residual's own numerical error
     */
    public static Fit fit(UnaryOperator<double[]> residuals, double[] start, double resolution) {
        LeastSquares search = new LeastSquares(residuals, start);
        search.scan();
        boolean converged = search.descend();
        double[] at = search.best;
        double[] left = search.bestResiduals;
        return new Fit(at, left, variances(search.jacobian(at, left), resolution), converged);
    }

    /** A rate constant guessed decades off converts all or nothing, and there the residuals have no slope to follow. */
    private void scan() {
        for (int j = 0; j < best.length; j++) {
            double[] centre = best;
            for (int step = -SCAN_REACH; step <= SCAN_REACH; step++) {
                double before = squares(bestResiduals);
                double[] moved = moved(centre, j, 1.5 * step);
                double[] residuals = step == 0 ? bestResiduals : function.apply(moved);
                // Only a clear gain counts, or noise would lead out onto a plateau.
                if (squares(residuals) < 0.9 * before) {
                    best = moved;
                    bestResiduals = residuals;
                }
            }
        }
    }

    private boolean descend() {
        double[] origin = best;
        try {
            // It works on the offset from the start, so that its first step is bounded by the factor below.
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(Math.sqrt(squares(bestResiduals)) + Double.MIN_NORMAL)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[origin.length])
                            .target(new double[bestResiduals.length])
                            .model(offset -> {
                                double[] point =
                                        offset.add(new ArrayRealVector(origin)).toArray();
                                double[] residuals = evaluate(point);
                                return new Pair<>(new ArrayRealVector(residuals), jacobian(point, residuals));
                            })
                            .maxIterations(MOST_ITERATIONS)
                            .maxEvaluations(5 * MOST_ITERATIONS)
                            .build());
            return true;
        } catch (MathIllegalStateException stopped) {
            return false;
        }
    }

    /** Residuals to steer by: outside the parameters' range they are merely worse than the best. */
    private double[] evaluate(double[] point) {
        double[] residuals = function.apply(point);
        if (Double.isNaN(squares(residuals))) {
            Arrays.fill(residuals, 10 * Math.sqrt(squares(bestResiduals)) + 1);
        } else if (squares(residuals) < squares(bestResiduals)) {
            best = point;
            bestResiduals = residuals;
        }
        return residuals;
    }

    private RealMatrix jacobian(double[] point, double[] here) {
        RealMatrix jacobian = new Array2DRowRealMatrix(here.length, point.length);
        for (int j = 0; j < point.length; j++) {
            double[] up = function.apply(moved(point, j, STEP));
            double[] down = function.apply(moved(point, j, -STEP));
            boolean hasUp = !Double.isNaN(squares(up));
            boolean hasDown = !Double.isNaN(squares(down));
            for (int i = 0; i < here.length; i++) {
                double rise = (hasUp ? up[i] : here[i]) - (hasDown ? down[i] : here[i]);
                jacobian.setEntry(i, j, rise / (hasUp && hasDown ? 2 * STEP : STEP));
            }
        }
        return jacobian;
    }

    private static double[] variances(RealMatrix jacobian, double resolution) {
        SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
        double[] singular = svd.getSingularValues();
        double floor = Math.max(FLAT * singular[0], resolution / STEP);
        double[] variances = new double[singular.length];
        for (int j = 0; j < variances.length; j++) {
            for (int k = 0; k < singular.length; k++) {
                double part = svd.getV().getEntry(j, k);
                if (singular[k] > floor) {
                    variances[j] += part * part / (singular[k] * singular[k]);
                } else if (Math.abs(part) > 1e-2) {
                    variances[j] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return variances;
    }

    private static double[] moved(double[] point, int index, double by) {
        double[] moved = point.clone();
        moved[index] += by;
        return moved;
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
