package retort.mixing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.curve.Curve;
import retort.mixing.equipment.Conditions;
import retort.mixing.equipment.Contents;
import retort.mixing.equipment.Recorder;
import retort.mixing.equipment.Unit;
import retort.mixing.rates.FeedChange;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Effort;

/** Follows the outlet of equipment through time, ever more finely, until two solutions agree. */
final class PlantResponse {
    /** The share of the tolerance that one step of the coarsest solution may err by. */
    private static final double FIRST_SHARE = 0.3;

    /** Each solution is this much finer than the last. That is less than for a steady state, since it costs more. */
    private static final double FINER = 0.1;

    private static final int MAX_SOLUTIONS = 4;

    /** The outlet is followed this share past the last time, so that a jump at that time is seen. */
    private static final double OVERRUN = 1e-6;

    private PlantResponse() {}

    static TimeCourse of(Unit unit, ReactorProblem problem, Start start, List<Double> times) {
        FeedChange change = FeedChange.of(problem, start);
        Contents contents = start instanceof Start.Steady
                ? new Plant(unit, change.before()).running()
                : unit.filledWith(RateSystem.of(change.before()).layout().feed());
        double[] moments = FeedChange.readingTimes(times);
        double last = Arrays.stream(moments).max().orElse(0);
        double until = last > 0 ? last * (1 + OVERRUN) : OVERRUN * unit.tau() + Double.MIN_NORMAL;
        StateLayout feeds = RateSystem.of(change.after()).layout();
        Curve inlet = Recorder.constant(feeds.feed(), until);
        Conditions coarsest = new Conditions(
                RateSystem.of(change.both()),
                feeds,
                FIRST_SHARE * Math.min(problem.tolerance(), Plant.LOOSEST),
                Effort.forNetworkOf(unit.parts(), feeds.size()));
        List<double[][]> solved = new ArrayList<>();
        try {
            return change.refine(times, MAX_SOLUTIONS, level -> {
                Curve outlet = contents.respond(inlet, coarsest.times(Math.pow(FINER, level)));
                solved.add(Arrays.stream(moments)
                        .mapToObj(t -> Recorder.at(outlet, t))
                        .toArray(double[][]::new));
                return solved.get(level);
            });
        } catch (ReactorException e) {
            if (solved.size() < 2) {
                throw e;
            }
            // Two solutions are an answer with its error, even if that is above the tolerance.
            return change.refine(times, solved.size(), solved::get);
        }
    }
}
