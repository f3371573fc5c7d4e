package retort.mixing.micromixing;

import java.util.Arrays;
import java.util.List;
import retort.mixing.ReactorProblem;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.curve.Curve;
import retort.mixing.environment.MixedEnvironment;
import retort.mixing.rates.FeedChange;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.States;
import retort.mixing.vessel.Vessel;

/**
 * The outlet over time at the two extremes of mixing, after the feed changes at time 0. At time t the share F(t) of the
 * outflow has come in since the change, and the share W(t) was already inside.
 */
final class Transients {
    /** The finer levels settle a start by laps, which would erase the start that is being followed here. */
    private static final int LEVELS = 4;

    private interface Outlet {
        double[] at(double t, Accuracy accuracy);
    }

    private final FeedChange change;
    private final boolean wasRunning;
    private final Vessel before;
    private final Vessel after;
    private final Vessel both;

    Transients(ReactorProblem problem, Start start) {
        change = FeedChange.of(problem, start);
        wasRunning = start instanceof Start.Steady;
        before = Vessel.of(change.before());
        after = Vessel.of(change.after());
        both = Vessel.of(change.both());
    }

    /** The new fluid gives ∫₀ᵗ b dF. The old is a batch that has run for t, or else the rest of the old integral. */
    TimeCourse segregated(List<Double> times) {
        return follow(times, (t, accuracy) -> {
            double[] outlet = leftBy(after, t, accuracy);
            if (wasRunning) {
                States.add(outlet, 1, before.segregatedUntil(Double.POSITIVE_INFINITY, accuracy));
                return States.add(outlet, -1, leftBy(before, t, accuracy));
            }
            return States.add(outlet, 1, stillInside(before, t, accuracy));
        });
    }

    /** What leaves at t had the life expectation t at time 0, and has since followed Zwietering's equation. */
    TimeCourse mixed(List<Double> times) {
        return follow(times, (t, accuracy) -> {
            double life = Math.min(t, both.horizon(accuracy));
            double[] held =
                    wasRunning ? steadyAt(life, accuracy) : before.chemistry().feed();
            if (life == 0) {
                return States.add(
                        States.add(new double[held.length], both.rtd().washout(0), held),
                        both.rtd().cumulative(0),
                        after.chemistry().feed());
            }
            double[] feed = after.chemistry().feed();
            Curve washout = both.washout(accuracy).curve();
            double[] made = new MixedEnvironment(both.chemistry(), accuracy, washout, feed).made(life, 0, held);
            return States.add(made, 1, feed);
        });
    }

    private TimeCourse follow(List<Double> times, Outlet outlet) {
        double[] moments = FeedChange.readingTimes(times);
        return change.refine(times, LEVELS, level -> {
            Accuracy accuracy = new Accuracy(change.after().tolerance(), level);
            return Arrays.stream(moments)
                    .mapToObj(t -> both.rtd().mean() == 0 ? after.chemistry().feed() : outlet.at(t, accuracy))
                    .toArray(double[][]::new);
        });
    }

    /** Returns ∫₀ᵗ b dF. */
    private static double[] leftBy(Vessel vessel, double t, Accuracy accuracy) {
        double[] upToNow =
                t > 0 ? vessel.segregatedUntil(t, accuracy) : vessel.chemistry().feed();
        return States.add(upToNow, -1, stillInside(vessel, t, accuracy));
    }

    /** Returns W(t)·b(t). */
    private static double[] stillInside(Vessel vessel, double t, Accuracy accuracy) {
        double age = Math.min(t, vessel.horizon(accuracy));
        double[] batch = vessel.batch(accuracy).at(age);
        return States.add(new double[batch.length], vessel.rtd().washout(age), batch);
    }

    /** Returns the earlier steady state at a life expectation, or as far out as that state is known. */
    private double[] steadyAt(double life, Accuracy accuracy) {
        double known = Math.min(life, before.rtd().inverseWashout(Math.pow(accuracy.tail(), 0.8)));
        double share = before.rtd().washout(known);
        double[] feed = before.chemistry().feed();
        double[] made = MixedEnvironment.madeBeyond(known, feed, before, accuracy, feed);
        return share > 0 ? States.add(feed, 1 / share, made) : feed;
    }
}
