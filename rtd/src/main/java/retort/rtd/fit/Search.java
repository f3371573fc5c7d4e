package retort.rtd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import retort.rtd.numerics.Vectors;

/** Finds the least sum of squares: Levenberg and Marquardt's method, from the most promising of several starts. */
final class Search {
    private static final int DESCENTS = 3;
    private static final int MAX_EVALUATIONS = 150;

    /** For derivatives. A tabulated curve's 1e-9 then leaves them four digits, which only the path depends on. */
    private static final double STEP = 1e-5;

    /** Sums of squares that differ by less than this share of the signal's own are equal. */
    private static final double TIE = 1e-16;

    /** A point, its sum of squares, and whether a descent came to rest there. */
    record Outcome(double[] point, double sumOfSquares, boolean converged) {}

    private final Objective objective;
    private Outcome best;

    private Search(Objective objective, Outcome start) {
        this.objective = objective;
        this.best = start;
    }

    static Outcome minimize(Objective objective, List<double[]> starts) {
        List<Outcome> ranked = new ArrayList<>();
        for (double[] start : starts) {
            ranked.add(new Outcome(start, objective.sumOfSquares(start), false));
        }
        ranked.sort(Comparator.comparingDouble(Outcome::sumOfSquares));
        // Parts that can swap places give several equal fits, and the one from the best start keeps the user's order.
        double tie = TIE * objective.sumOfSquaredSignal();
        Outcome found = new Search(objective, ranked.get(0)).descend();
        for (Outcome start : ranked.subList(1, Math.min(DESCENTS, ranked.size()))) {
            Outcome other = new Search(objective, start).descend();
            double gain = found.sumOfSquares() - other.sumOfSquares();
            if (gain > tie || (gain > -tie && other.converged() && !found.converged())) {
                found = other;
            }
        }
        return atBoundsIfNoWorse(objective, found);
    }

    private Outcome descend() {
        boolean converged = true;
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .optimize(new LeastSquaresBuilder()
                            .start(best.point())
                            .target(new double[objective.data().size()])
                            .model(this::linearize)
                            .maxEvaluations(MAX_EVALUATIONS)
                            .maxIterations(MAX_EVALUATIONS)
                            .build());
        } catch (MathIllegalStateException e) {
            converged = false;
        }
        return new Outcome(
                objective.coordinates().point(objective.coordinates().values(best.point())),
                best.sumOfSquares(),
                converged);
    }

    private Pair<RealVector, RealMatrix> linearize(RealVector at) {
        double[] point = at.toArray();
        double[] residuals = objective.residuals(point);
        double sum = Vectors.dot(residuals, residuals);
        if (sum < best.sumOfSquares()) {
            best = new Outcome(point, sum, false);
        }
        double[][] jacobian = new double[residuals.length][point.length];
        for (int k = 0; k < point.length; k++) {
            double[] moved = point.clone();
            moved[k] += STEP;
            double[] changed = objective.residuals(moved);
            for (int i = 0; i < residuals.length; i++) {
                jacobian[i][k] = (changed[i] - residuals[i]) / STEP;
            }
        }
        return new Pair<>(new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
    }

    /** A delay or a bypass that the record gives no sign of is 0, and not wherever the search left it. */
    private static Outcome atBoundsIfNoWorse(Objective objective, Outcome found) {
        Outcome outcome = found;
        for (int k = 0; k < found.point().length; k++) {
            double[] point = outcome.point().clone();
            point[k] = 0;
            if (!objective.coordinates().isLogarithmic(k)) {
                double sum = objective.sumOfSquares(point);
                outcome = sum <= outcome.sumOfSquares() * (1 + 1e-9)
                        ? new Outcome(point, sum, found.converged())
                        : outcome;
            }
        }
        return outcome;
    }
}
