package retort.mixing.vessel;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.report.Digits;
import retort.rtd.Rtd;

/**
 * A problem with the tables that its models share, each made on first use. A thread keeps its latest one, so that a
 * sweep over RTDs computes the batch curve once. Every table is a function of the problem alone, so what is kept never
 * changes a digit.
 */
public final class Vessel {
    private static final ThreadLocal<@Nullable Vessel> LATEST = new ThreadLocal<>();

    /** The greatest Damköhler number at which fresh feed can be mixed into reacted fluid in double precision. */
    private static final double MOST_DAMKOEHLER = 1e31;

    /** In mean residence times: a batch that pauses for less has not finished reacting. */
    private static final double LONGEST_PAUSE = 30;

    /** The share of its reaction's time in which a reactant may be said to run out. */
    private static final double ABRUPT = 1e-4;

    private final ReactorProblem problem;
    private final Batches batches;
    private final Chemistry chemistry;
    private final @Nullable Washout[] washouts = new Washout[Accuracy.LEVELS];
    private final double[] horizons = new double[Accuracy.LEVELS];
    private double @Nullable [] reacted;
    private @Nullable AgeSpread ages;

    private Vessel(ReactorProblem problem, @Nullable Vessel previous) {
        this.problem = problem;
        batches = previous != null && previous.chemistry.serves(problem)
                ? previous.batches
                : new Batches(new Chemistry(problem));
        chemistry = batches.chemistry();
    }

    /** Returns this thread's tables for a problem. */
    public static Vessel of(ReactorProblem problem) {
        Vessel vessel = LATEST.get();
        if (vessel == null || vessel.problem != problem) {
            vessel = new Vessel(problem, vessel);
            LATEST.set(vessel);
        }
        return vessel;
    }

    public Chemistry chemistry() {
        return chemistry;
    }

    public Rtd rtd() {
        return problem.rtd();
    }

    /** The accuracy of the solution that serves only as a check. */
    public Accuracy coarsest() {
        return new Accuracy(problem.tolerance(), 0);
    }

    /** The table of the batch solution b. */
    public BatchCurve batch(Accuracy accuracy) {
        return batches.curve(accuracy);
    }

    /** The table of what fluid gives up when it leaves segregation at this rate. */
    public TransferKernel kernel(double rate, Accuracy accuracy) {
        return batches.kernel(rate, accuracy);
    }

    /** Refuses kinetics that are too fast beside the residence time for any model that mixes. */
    public void requireMixable() {
        double damkoehler = chemistry.feedPace() * rtd().mean();
        if (damkoehler > MOST_DAMKOEHLER) {
            double[] feed = chemistry.feed();
            throw new ReactorException(chemistry.rates().fastestReaction(feed) + " runs " + Digits.brief(damkoehler)
                    + " times as fast as the vessel is flushed, at "
                    + chemistry.layout().describe(feed)
                    + "; check its constants and their units, since 1e12 times is already as good as instantaneous");
        }
    }

    /** A new array with the state of reacted fluid. */
    public double[] reacted() {
        if (reacted == null) {
            reacted = batches.reacted().state(LONGEST_PAUSE * rtd().mean());
        }
        return reacted.clone();
    }

    /** The residence time at which the RTD's tail is cut. */
    public double horizon(Accuracy accuracy) {
        if (horizons[accuracy.level()] == 0) {
            horizons[accuracy.level()] = WashoutFitter.horizon(rtd(), accuracy);
        }
        return horizons[accuracy.level()];
    }

    /** The table of W. The mean residence time must not be 0. */
    public Washout washout(Accuracy accuracy) {
        if (accuracy.level() == 0) {
            return washout(accuracy.finer());
        }
        Washout table = washouts[accuracy.level()];
        if (table == null) {
            table = new WashoutFitter(rtd(), accuracy, horizon(accuracy), briefTime()).table();
            washouts[accuracy.level()] = table;
        }
        return table;
    }

    /** What the table of W adds to the error, which the two coarsest levels share and so cannot see in their gap. */
    double tableError(Accuracy accuracy) {
        Washout table = washouts[accuracy.level()];
        return table == null ? 0 : table.error();
    }

    /** A model's J from its formula, or NaN where the RTD leaves J undefined. */
    public double segregation(ToDoubleFunction<AgeSpread> formula) {
        if (!AgeSpread.isDefinedFor(rtd())) {
            return Double.NaN;
        }
        if (ages == null) {
            ages = new AgeSpread(rtd(), washout(coarsest()));
        }
        return formula.applyAsDouble(ages);
    }

    /** Returns c₀ + ∫ b′(α)·W(α) dα up to an age: the outlet, if fluid were segregated until then and inert after. */
    public double[] segregatedUntil(double age, Accuracy accuracy) {
        return segregatedUntil(age, accuracy, washout(accuracy));
    }

    /** The same with another table of W. */
    public double[] segregatedUntil(double age, Accuracy accuracy, Washout table) {
        double until = Math.min(age, horizon(accuracy));
        return States.add(table.moments().slopeIntegral(batch(accuracy).through(until), until), 1, chemistry.feed());
    }

    /** A time in which neither a feed nor reacted fluid changes by much. */
    private double briefTime() {
        double pace = Math.max(chemistry.feedPace(), chemistry.pace(reacted()));
        for (int k = 0; chemistry.streams() > 1 && k < chemistry.streams(); k++) {
            pace = Math.max(pace, chemistry.pace(chemistry.stream(k)));
        }
        // A reactant that runs out does so abruptly, however slow its reaction is.
        return Math.min(rtd().mean(), 1 / pace) * (chemistry.canRunOut() ? ABRUPT : 1);
    }
}
