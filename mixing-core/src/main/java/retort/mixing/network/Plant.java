package retort.mixing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.SteadyState;
import retort.mixing.TimeCourse;
import retort.mixing.curve.Curve;
import retort.mixing.equipment.Conditions;
import retort.mixing.equipment.Contents;
import retort.mixing.equipment.Operation;
import retort.mixing.equipment.Recorder;
import retort.mixing.equipment.Standing;
import retort.mixing.equipment.Survey;
import retort.mixing.equipment.Unit;
import retort.mixing.rates.FeedChange;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.report.Findings;

/** Solves equipment for a problem: refines each steady state to the tolerance, and finds the one that start-up reaches. */
final class Plant {
    /** Each solution is this much finer than the last, so that the gap between two overstates the finer one's error. */
    private static final double FINER = 0.04;

    private static final int MAX_REFINEMENTS = 4;

    /** Error estimates rest on asymptotic orders, which a looser tolerance does not show. */
    private static final double LOOSEST = 1e-4;

    /** Start-up only has to tell the steady states apart. */
    private static final double START_UP_ACCURACY = 1e-6;

    private record Refined(Operation operation, double error) {}

    private final Unit unit;
    private final ReactorProblem problem;
    private final StateLayout layout;
    private final Conditions coarsest;

    Plant(Unit unit, ReactorProblem problem) {
        this.unit = unit;
        this.problem = problem;
        RateSystem rates = RateSystem.of(problem);
        layout = rates.layout();
        coarsest = new Conditions(rates, layout, 0.1 * Math.min(problem.tolerance(), LOOSEST));
    }

    /** Returns the steady result, with the state of each unit if asked. */
    ReactorResult solve(double segregation, boolean withUnits) {
        List<Refined> states = steadyStates();
        Refined reached = reached(states);
        Operation operation = reached.operation();
        Findings result =
                layout.result(operation.outlet(), segregation, reached.error()).withSteadyStates(listed(states));
        if (withUnits) {
            Survey survey = new Survey(layout);
            operation.report(survey, 0);
            result = result.withUnits(survey.units(), survey);
        }
        Standing standing = operation.standing();
        if (standing.unsettled() != null) {
            result = result.withWarning(standing.unsettled() + "; the result is a steady state that it does not reach");
        } else if (!standing.stable()) {
            result = result.withWarning(
                    "start-up stays in an unstable state, and any trace or upset will take it elsewhere");
        }
        return standing.complete()
                ? result
                : result.withWarning("there are more steady states than the " + states.size() + " listed");
    }

    /** Returns the outlet over time. */
    static TimeCourse respond(Unit unit, ReactorProblem problem, Start start, List<Double> times) {
        FeedChange change = FeedChange.of(problem, start);
        Plant before = new Plant(unit, change.before());
        Contents contents = start instanceof Start.Steady
                ? before.reached(before.steadyStates()).operation()
                : unit.filledWith(before.layout.feed());
        double[] moments = FeedChange.readingTimes(times);
        double last = Arrays.stream(moments).max().orElse(0);
        StateLayout feeds = RateSystem.of(change.after()).layout();
        Curve inlet =
                Recorder.constant(feeds.feed(), last > 0 ? last * (1 + 1e-6) : 1e-6 * unit.tau() + Double.MIN_NORMAL);
        Conditions first =
                new Conditions(RateSystem.of(change.both()), feeds, 0.3 * Math.min(problem.tolerance(), LOOSEST));
        return change.refine(times, MAX_REFINEMENTS, level -> {
            Curve outlet = contents.respond(inlet, first.times(Math.pow(0.1, level)));
            return Arrays.stream(moments).mapToObj(t -> Recorder.at(outlet, t)).toArray(double[][]::new);
        });
    }

    private List<Refined> steadyStates() {
        List<Refined> states = new ArrayList<>();
        for (Operation rough : unit.steadyStates(layout.feed(), coarsest)) {
            states.add(refine(rough));
        }
        return states;
    }

    private Refined refine(Operation rough) {
        Refined best = new Refined(rough, Double.POSITIVE_INFINITY);
        Conditions conditions = coarsest;
        for (int level = 0; level < MAX_REFINEMENTS && !(best.error() <= problem.tolerance()); level++) {
            conditions = conditions.times(FINER);
            Operation finer = best.operation().refined(layout.feed(), conditions);
            best = new Refined(finer, layout.gap(best.operation().outlet(), finer.outlet()) + finer.error());
        }
        return best;
    }

    /**
     * A unit downstream does not see its final inlet while the rest starts up, and may ignite or go out on the way. So
     * where there is a choice, the whole network is started together.
     */
    private Refined reached(List<Refined> states) {
        List<Refined> stable = new ArrayList<>();
        for (Refined state : states) {
            if (state.operation().standing().stable()) {
                stable.add(state);
            }
        }
        if (stable.size() > 1
                && unit.hasStages()
                && states.get(0).operation().standing().unsettled() == null) {
            Conditions rough = new Conditions(coarsest.rates(), layout, START_UP_ACCURACY);
            for (double until = 20 * unit.tau(); until < 400 * unit.tau(); until *= 4) {
                Curve outlet = unit.filledWith(layout.feed()).respond(Recorder.constant(layout.feed(), until), rough);
                Refined match = clearlyNearest(stable, Recorder.at(outlet, until));
                if (match != null) {
                    return match;
                }
            }
        }
        return states.get(0);
    }

    /** Returns the first of the states whose outlet is about as near as any, if that is near at all. */
    private @Nullable Refined clearlyNearest(List<Refined> states, double[] outlet) {
        double least = Double.POSITIVE_INFINITY;
        for (Refined state : states) {
            least = Math.min(least, layout.gap(outlet, state.operation().outlet()));
        }
        for (Refined state : least < 1e-3 ? states : List.<Refined>of()) {
            if (layout.gap(outlet, state.operation().outlet()) <= least + 10 * START_UP_ACCURACY) {
                return state;
            }
        }
        return null;
    }

    private List<SteadyState> listed(List<Refined> states) {
        List<SteadyState> all = new ArrayList<>();
        for (Refined state : states) {
            Operation operation = state.operation();
            all.add(new SteadyState(
                    layout.fluid(operation.outlet()), operation.standing().stable()));
        }
        if (all.size() > 1 && !all.get(0).outlet().conversion().isEmpty()) {
            String key = all.get(0).outlet().conversion().keySet().iterator().next();
            all.sort(Comparator.comparingDouble(state -> -state.outlet().concentration(key)));
        }
        return all;
    }
}
