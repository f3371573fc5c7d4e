package retort.mixing.exchange;

import java.util.Arrays;
import retort.mixing.ReactorException;
import retort.mixing.environment.PointMasses;
import retort.mixing.report.Findings;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.Vessel;

/**
 * Solves the exchange with the mean on elements of age, which reach any tolerance where the profile can be resolved,
 * and otherwise by cohorts. Only the cohorts can tell a sharp ignition from a rate that has no value, so it is they who
 * report a failure.
 */
public final class ExchangeSolver implements Refinement.Solution {
    /** In nodes solved for, over all accuracies. With few species that is about half a minute. */
    private static final long MOST_WORK = 150_000_000;

    /** With more components than this a node costs more, and fewer are allowed. */
    private static final double FEW_COMPONENTS = 6;

    /** A start from reacted fluid is only evidence, and may cost this share of the limit more than all solutions before it. */
    private static final double SPARE_FOR_EVIDENCE = 0.07;

    private final Vessel vessel;
    private final double exchangeRate;
    private final PointMasses masses;
    private final double mostWork;
    private long work;
    private int solutions;

    private ExchangeSolver(Vessel vessel, double exchangeRate) {
        this.vessel = vessel;
        this.exchangeRate = exchangeRate;
        masses = new PointMasses(vessel, 0);
        mostWork = MOST_WORK / Math.max(1, vessel.chemistry().size() / FEW_COMPONENTS);
    }

    /**
     * Returns the result, with the given J.
     *
     * @throws ReactorException if the kinetics blow up or have no value at a state that the fluid reaches
     */
    public static Findings solve(Vessel vessel, double exchangeRate, double segregation) {
        ExchangeSolver solver = new ExchangeSolver(vessel, exchangeRate);
        try {
            Findings result = Refinement.solveFromBothStarts(vessel, segregation, solver.masses.error(), solver);
            if (solver.solutions > 1) {
                return result;
            }
        } catch (StalledException e) {
            return CohortSolver.solve(vessel, exchangeRate, segregation);
        }
        // A single solution has no estimate of its error.
        return CohortSolver.solve(vessel, exchangeRate, segregation);
    }

    @Override
    public double[] outlet(Accuracy accuracy, double[] start) {
        double[] feed = vessel.chemistry().feed();
        // A vessel from which all fluid has left by some time keeps no trace of its start.
        boolean fromFeed = Arrays.equals(start, feed) || vessel.rtd().washout(2 * vessel.horizon(accuracy)) == 0;
        // The first solution leaves as much again for those that show its error.
        double allowed = work == 0 ? mostWork / 2 : mostWork - work;
        ExchangeMarch march =
                new ExchangeMarch(vessel, accuracy, masses.washout(accuracy), exchangeRate, fromFeed ? feed : start);
        try {
            double[] outlet =
                    march.outlet(fromFeed ? allowed : Math.min(allowed, work + SPARE_FOR_EVIDENCE * mostWork));
            solutions++;
            return outlet;
        } finally {
            work += march.work();
        }
    }
}
