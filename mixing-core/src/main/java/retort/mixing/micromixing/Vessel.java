package retort.mixing.micromixing;

import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorProblem;
import retort.mixing.curve.Curve;
import retort.rtd.Rtd;

/**
 * A problem with the tables that its models share, each made on first use. A thread keeps its latest one, so that a
 * sweep over RTDs computes the batch curve once. Every table is a function of the problem alone, so what is kept never
 * changes a digit.
 */
final class Vessel {
    private static final ThreadLocal<@Nullable Vessel> LATEST = new ThreadLocal<>();

    /** A heavy tail is cut at this many mean residence times, where it holds under 1e-20 of the flow. */
    private static final double LONGEST_STAY = 1e10;

    private final ReactorProblem problem;
    private final Chemistry chemistry;
    private final ReactedFluid reactedFluid;
    private final @Nullable BatchCurve[] batches;
    private final @Nullable Washout[] washouts = new Washout[Accuracy.LEVELS];
    private final double[] horizons = new double[Accuracy.LEVELS];
    private double @Nullable [] reacted;

    private Vessel(ReactorProblem problem, @Nullable Vessel previous) {
        this.problem = problem;
        if (previous != null && previous.chemistry.serves(problem)) {
            chemistry = previous.chemistry;
            reactedFluid = previous.reactedFluid;
            batches = previous.batches;
        } else {
            chemistry = new Chemistry(problem);
            reactedFluid = new ReactedFluid(chemistry);
            batches = new BatchCurve[Accuracy.LEVELS];
        }
    }

    static Vessel of(ReactorProblem problem) {
        Vessel vessel = LATEST.get();
        if (vessel == null || vessel.problem != problem) {
            vessel = new Vessel(problem, vessel);
            LATEST.set(vessel);
        }
        return vessel;
    }

    Chemistry chemistry() {
        return chemistry;
    }

    Rtd rtd() {
        return problem.rtd();
    }

    Accuracy coarsest() {
        return new Accuracy(problem.tolerance(), 0);
    }

    BatchCurve batch(Accuracy accuracy) {
        BatchCurve batch = batches[accuracy.level()];
        if (batch == null) {
            batch = new BatchCurve(chemistry, accuracy);
            batches[accuracy.level()] = batch;
        }
        return batch;
    }

    /** A new array with the state of reacted fluid. */
    double[] reacted() {
        if (reacted == null) {
            reacted = reactedFluid.state(30 * rtd().mean());
        }
        return reacted.clone();
    }

    /** The residence time at which the RTD's tail is cut. */
    double horizon(Accuracy accuracy) {
        if (horizons[accuracy.level()] == 0) {
            horizons[accuracy.level()] = Math.min(rtd().inverseWashout(accuracy.tail()), LONGEST_STAY * rtd().mean());
        }
        return horizons[accuracy.level()];
    }

    /** W up to the horizon, and beyond it if any fluid stays longer. The mean residence time must not be 0. */
    Curve washout(Accuracy accuracy) {
        return table(accuracy).curve();
    }

    /** What the table of W adds to the error, which the two coarsest levels share and so cannot see in their gap. */
    double tableError(Accuracy accuracy) {
        Washout table = washouts[accuracy.level()];
        return table == null ? 0 : table.error();
    }

    private Washout table(Accuracy accuracy) {
        if (accuracy.level() == 0) {
            return table(accuracy.finer());
        }
        Washout table = washouts[accuracy.level()];
        if (table == null) {
            double horizon = horizon(accuracy);
            double remaining = rtd().washout(horizon);
            double end = remaining > 0 ? rtd().inverseWashout(0.2 * remaining) : horizon;
            table = new Washout(rtd(), accuracy, end, briefTime());
            washouts[accuracy.level()] = table;
        }
        return table;
    }

    /** A time in which neither a feed nor reacted fluid changes by much. */
    private double briefTime() {
        double pace = Math.max(chemistry.pace(chemistry.feed()), chemistry.pace(reacted()));
        for (int k = 0; chemistry.streams() > 1 && k < chemistry.streams(); k++) {
            pace = Math.max(pace, chemistry.pace(chemistry.stream(k)));
        }
        // A reactant that runs out does so abruptly, however slow its reaction is.
        return Math.min(rtd().mean(), 1 / pace) * (chemistry.depletionBias() > 0 ? 1e-4 : 1);
    }
}
