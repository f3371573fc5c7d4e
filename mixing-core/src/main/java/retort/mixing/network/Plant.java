package retort.mixing.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.SteadyState;
import retort.mixing.curve.Curve;
import retort.mixing.equipment.Conditions;
import retort.mixing.equipment.Operation;
import retort.mixing.equipment.Recorder;
import retort.mixing.equipment.Standing;
import retort.mixing.equipment.Survey;
import retort.mixing.equipment.Unit;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.report.Findings;
import retort.mixing.steady.Effort;

/** Solves equipment for a problem: refines each steady state to the tolerance, and finds the one that start-up reaches. */
final class Plant {
    /** The share of the tolerance that one step of the coarsest solution may err by. */
    private static final double FIRST_SHARE = 0.1;

    /** Each solution is this much finer than the last, so that the gap between two overstates the finer one's error. */
    private static final double FINER = 0.04;

    private static final int MAX_REFINEMENTS = 4;

    /** Error estimates rest on asymptotic orders, which a looser tolerance does not show. */
    static final double LOOSEST = 1e-4;

    /** Start-up only has to tell the steady states apart. */
    private static final double START_UP_ACCURACY = 1e-6;

    /** For how many residence times start-up is followed, one after another, until it has arrived. */
    private static final int[] START_UP_LENGTHS = {20, 80, 320};

    /** An outlet this near a steady state's has arrived there. */
    private static final double ARRIVED = 1e-3;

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
        coarsest = new Conditions(
                rates,
                layout,
                FIRST_SHARE * Math.min(problem.tolerance(), LOOSEST),
                Effort.forNetworkOf(unit.parts(), rates.size()));
    }

    /** Returns the steady result, with the state of each unit if asked. */
    ReactorResult solve(double segregation, boolean withUnits) {
        List<Refined> states = steadyStates();
        Refined started = reached(states);
        Refined reached = started == null ? states.get(0) : started;
        Operation operation = reached.operation();
        Findings result =
                layout.result(operation.outlet(), segregation, reached.error()).withSteadyStates(listed(states));
        if (withUnits) {
            Survey survey = new Survey(layout);
            operation.report(survey, 0);
            result = result.withUnits(survey.units(), survey);
        }
        if (started == null) {
            result = result.withWarning("the start-up of the whole network could not be followed, so the result is the"
                    + " state that each unit reaches from feed once its inlet is steady");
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
                : result.withWarning("the search for steady states was cut short, so there may be more than the "
                        + states.size() + " found");
    }

    /** Returns the equipment after it has long run on the problem's feed. */
    Operation running() {
        List<Refined> states = steadyStates();
        return Objects.requireNonNullElse(reached(states), states.get(0)).operation();
    }

    private List<Refined> steadyStates() {
        List<Refined> states = new ArrayList<>();
        for (Operation rough : unit.steadyStates(layout.feed(), coarsest)) {
            states.add(refine(rough, states.isEmpty()));
        }
        return states;
    }

    /** Only the first state must be refined at least once. Trouble with another should not cost the answer. */
    private Refined refine(Operation rough, boolean isFirst) {
        Refined best = new Refined(rough, Double.POSITIVE_INFINITY);
        Conditions conditions = coarsest;
        for (int level = 0; level < MAX_REFINEMENTS && !(best.error() <= problem.tolerance()); level++) {
            conditions = conditions.times(FINER);
            Operation finer;
            try {
                finer = best.operation().refined(layout.feed(), conditions);
            } catch (ReactorException e) {
                if (isFirst && level == 0) {
                    throw e;
                }
                break;
            }
            best = new Refined(finer, layout.gap(best.operation().outlet(), finer.outlet()) + finer.error());
        }
        return best;
    }

    /**
     * A unit downstream does not see its final inlet while the rest starts up, and may ignite or go out on the way. So
     * where there is a choice, the whole network is started together.
     *
     * @return null if that start-up cannot be followed
     */
    private @Nullable Refined reached(List<Refined> states) {
        List<Refined> stable = new ArrayList<>();
        for (Refined state : states) {
            if (state.operation().standing().stable()) {
                stable.add(state);
            }
        }
        Refined first = states.get(0);
        if (stable.size() < 2
                || !unit.hasStages()
                || first.operation().standing().unsettled() != null) {
            return first;
        }
        Conditions rough = coarsest.times(START_UP_ACCURACY / coarsest.accuracy());
        try {
            for (int residenceTimes : START_UP_LENGTHS) {
                double until = residenceTimes * unit.tau();
                Curve outlet = unit.filledWith(layout.feed()).respond(Recorder.constant(layout.feed(), until), rough);
                Refined match = clearlyNearest(stable, Recorder.at(outlet, until));
                if (match != null) {
                    return match;
                }
            }
        } catch (ReactorException e) {
            return null;
        }
        return first;
    }

    /** Returns the first of the states whose outlet is about as near as any, if that is near at all. */
    private @Nullable Refined clearlyNearest(List<Refined> states, double[] outlet) {
        double least = Double.POSITIVE_INFINITY;
        for (Refined state : states) {
            least = Math.min(least, layout.gap(outlet, state.operation().outlet()));
        }
        for (Refined state : least < ARRIVED ? states : List.<Refined>of()) {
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
