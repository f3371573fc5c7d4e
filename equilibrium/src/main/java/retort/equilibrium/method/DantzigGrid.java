package retort.equilibrium.method;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import retort.equilibrium.numeric.Vectors;
import retort.lp.Solution;

/**
 * Replaces α ln α, where α = xⱼ/x̄, by a broken line through the points (αₗ, αₗ ln αₗ). With weights xⱼₗ ≥ 0 such that
 * Σₗ xⱼₗ = x̄ and Σₗ αₗxⱼₗ = xⱼ, the problem is a linear program. The grid starts as 0, ½, 1. After each solve the spacing
 * is halved, and only the points around each species' α are kept. Source: Dantzig, Johnson and White, Management Science
 * 5 (1958) 38.
 *
 * <p>The paper only observed that α stays inside its window. Here 0 and 1 are always kept, so that α can leave; its
 * window then follows it, and is not refined in that round.
 */
final class DantzigGrid {
    static final Tolerance TOLERANCE = new Tolerance(1e-7, 1e-7, Double.POSITIVE_INFINITY);

    /** The share of the tolerance that the method tries to reach. */
    private static final double AIM = 1e-2;

    private static final int MAX_ITERATIONS = 300;
    private static final int PATIENCE = 25;

    /** The points on each side of a window's centre. */
    private static final int HALF_WIDTH = 2;

    /** A finer grid than leaves this error, per mole of the phase, would only make the columns more alike. */
    private static final double FINE_ENOUGH = 1e-11;

    private final Components basis;
    private final Progress progress;
    private final double[] centre;
    private final double[] spacing;
    private final double[][] points;
    private final int[] firstColumn;

    DantzigGrid(Components basis, Progress progress) {
        this.basis = basis;
        this.progress = progress;
        centre = new double[basis.species];
        spacing = new double[basis.species];
        points = new double[basis.species][];
        firstColumn = new int[basis.species];
        Arrays.fill(centre, 0.5);
        Arrays.fill(spacing, 0.5);
    }

    void run() {
        while (progress.allows(MAX_ITERATIONS) && progress.stalledFor() < PATIENCE) {
            String step =
                    "spacing 1/" + Math.round(1 / Arrays.stream(spacing).min().orElseThrow());
            Solution solution = program().solve(null, progress.budget);
            if (solution == null) {
                return;
            }
            double[] moles = amounts(solution);
            refineAndAddTraces(moles);
            if (progress.record(moles, step) < AIM) {
                return;
            }
        }
    }

    private BalanceProgram program() {
        BalanceProgram program = new BalanceProgram(basis);
        for (int k = 0; k < basis.phases(); k++) {
            int total = program.builder.addColumn(null, 0, 0, Double.POSITIVE_INFINITY);
            int sumOfSpecies = program.builder.addRow(null, 0, 0);
            program.builder.coefficient(sumOfSpecies, total, -1);
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                points[j] = grid(j);
                firstColumn[j] = program.builder.columnCount();
                if (points[j].length > 0) {
                    addSpecies(program, j, total, sumOfSpecies);
                }
            }
        }
        return program;
    }

    private double[] grid(int j) {
        if (!basis.allowed(j)) {
            return new double[0];
        }
        int phase = basis.phaseOf[j];
        if (basis.start[phase + 1] - basis.start[phase] == 1) {
            return new double[] {1};
        }
        DoubleStream window = IntStream.rangeClosed(-HALF_WIDTH, HALF_WIDTH)
                .mapToDouble(l -> centre[j] + l * spacing[j])
                .filter(alpha -> alpha > 0 && alpha < 1);
        return DoubleStream.concat(DoubleStream.of(0, 1), window).toArray();
    }

    private void addSpecies(BalanceProgram program, int j, int total, int sumOfSpecies) {
        int sumOfWeights = program.builder.addRow(null, 0, 0);
        program.builder.coefficient(sumOfWeights, total, -1);
        for (double alpha : points[j]) {
            double cost = alpha > 0 ? alpha * (Math.log(alpha) - program.logActivity[j]) : 0;
            int weight = program.builder.addColumn(null, cost, 0, Double.POSITIVE_INFINITY);
            program.builder.coefficient(sumOfWeights, weight, 1).coefficient(sumOfSpecies, weight, alpha);
            program.addContent(weight, j, alpha);
        }
    }

    private double[] amounts(Solution solution) {
        double[] moles = new double[basis.species];
        for (int j = 0; j < moles.length; j++) {
            for (int l = 0; l < points[j].length; l++) {
                moles[j] += points[j][l] * Math.max(solution.value(firstColumn[j] + l), 0) * basis.feedSize();
            }
        }
        return moles;
    }

    /** Moves the windows, and gives the species that are still at zero their amounts from the potentials. */
    private void refineAndAddTraces(double[] moles) {
        double[] phaseMoles = basis.phaseTotals(moles);
        double[] logActivity = new double[moles.length];
        basis.logActivities(logActivity);
        for (int k = 0; k < phaseMoles.length; k++) {
            double logSum = Vectors.logSumExp(logActivity, basis.start[k], basis.start[k + 1]);
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                if (points[j].length > 1) {
                    double fromPotentials = Math.exp(logActivity[j] - logSum);
                    refine(j, phaseMoles[k] > 0 ? moles[j] / phaseMoles[k] : fromPotentials, fromPotentials);
                    moles[j] = moles[j] > 0 ? moles[j] : phaseMoles[k] * fromPotentials;
                }
            }
        }
    }

    private void refine(int j, double alpha, double fromPotentials) {
        // A broken line is off by about h²/α, and by α itself while that is below the first point.
        double larger = Math.max(alpha, fromPotentials);
        boolean fineEnough = Math.min(spacing[j] * spacing[j] / larger, larger) < FINE_ENOUGH;
        if (Math.abs(alpha - centre[j]) < HALF_WIDTH * spacing[j]) {
            spacing[j] /= fineEnough ? 1 : 2;
        } else {
            spacing[j] = Math.min(2 * spacing[j], 0.5);
        }
        centre[j] = Math.rint(alpha / spacing[j]) * spacing[j];
    }
}
