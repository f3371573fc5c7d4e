package retort.equilibrium.method;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Iteration;
import retort.equilibrium.numeric.Vectors;

/** The estimates of a classical method: it certifies and logs each one, and keeps the best. */
final class Progress {
    /** An error below this share of the tolerance is at the level of rounding. */
    private static final double ROUNDING_LEVEL = 0.01;

    /** An error must fall to this share of the best so far to count as progress. */
    private static final double IMPROVEMENT = 0.9;

    /** What an iteration costs for each species in logarithms, exponentials and its certificate. */
    private static final int WORK_PER_SPECIES = 1000;

    final Budget budget = new Budget(Budget.ONE_SOLVE);

    private final Components basis;
    private final Consumer<Iteration> log;
    private final Tolerance tolerance;
    private @Nullable Equilibrium best;
    private double bestError = Double.POSITIVE_INFINITY;
    private int iterations;
    private int bestIteration;

    Progress(Components basis, Tolerance tolerance, Consumer<Iteration> log) {
        this.basis = basis;
        this.tolerance = tolerance;
        this.log = log;
    }

    /**
     * Records some amounts, with the potentials that the components now have.
     *
     * @return the certificate's worst figure, as a multiple of its tolerance
     */
    double record(double[] moles, String step) {
        budget.spend((double) WORK_PER_SPECIES * basis.species);
        Equilibrium estimate = estimate(moles);
        Certificate certificate = Certificate.of(estimate);
        log.accept(new Iteration(++iterations, estimate, certificate, step));
        double error = tolerance.multiple(certificate);
        // Once at the level of rounding, a later estimate is no worse, and has better traces.
        if (error < bestError || error < ROUNDING_LEVEL) {
            best = estimate;
            bestIteration = error < IMPROVEMENT * bestError ? iterations : bestIteration;
            bestError = error;
        }
        return error;
    }

    int iterations() {
        return iterations;
    }

    /** Whether there is room for another iteration, of at most so many. */
    boolean allows(int mostIterations) {
        return iterations < mostIterations && !budget.isSpent();
    }

    /** The iterations since the certificate last made progress. */
    int stalledFor() {
        return iterations - bestIteration;
    }

    EquilibriumResult result() {
        return tolerance.judge(best != null ? best : estimate(new double[basis.species]), iterations);
    }

    private Equilibrium estimate(double[] moles) {
        double[] phaseMoles = basis.phaseTotals(moles);
        double[] fractions = new double[basis.species];
        basis.logActivities(fractions);
        for (int k = 0; k < phaseMoles.length; k++) {
            int from = basis.start[k];
            int to = basis.start[k + 1];
            double logSum = Vectors.logSumExp(fractions, from, to);
            for (int j = from; j < to; j++) {
                if (to - from == 1) {
                    fractions[j] = 1;
                } else if (phaseMoles[k] > 0) {
                    fractions[j] = moles[j] / phaseMoles[k];
                } else {
                    fractions[j] = basis.allowed(j) ? Math.exp(fractions[j] - logSum) : 0;
                }
            }
        }
        return Potentials.answer(basis, phaseMoles, fractions);
    }
}
