package retort.equilibrium.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Method;

/**
 * Brings a feed to equilibrium, with no first guess. Whatever is held, the answer is a minimum of the free energy at
 * its own temperature and pressure, and has that certificate. Threads can share a solver.
 */
public final class MixtureSolver {
    private final Method method;
    private final EquilibriumSolver solver;

    /** A solver that uses {@link Method#AUTO}. */
    public MixtureSolver() {
        this(Method.AUTO);
    }

    /**
     * A solver that finds each equilibrium at a fixed temperature and pressure by this method. A classical method would
     * take minutes to search all temperatures, so its search starts where {@link Method#AUTO} ends.
     */
    public MixtureSolver(Method method) {
        this.method = method;
        solver = new EquilibriumSolver(method);
    }

    /** Finds the final state, or says why there is none. */
    public MixtureResult solve(MixtureProblem problem) {
        return series().solve(problem);
    }

    /** Starts a series of neighbouring problems, such as the points of a sweep. */
    public Series series() {
        return new Series();
    }

    /** Solves one problem after another on one thread, each from the last answer. */
    public final class Series {
        private final EquilibriumSolver.Series series = solver.series();
        private final Search search = new Search(method);
        private double guess = HeldStates.HOT;
        private @Nullable Energies lastEnergies;

        private Series() {}

        /** Finds the final state, or says why there is none. */
        public MixtureResult solve(MixtureProblem problem) {
            double start = guess;
            guess = HeldStates.HOT;
            try {
                HeldStates states = new HeldStates(problem, series, search);
                MixtureState scouted = scout(problem);
                if (scouted != null) {
                    MixtureState held = scouted.initial().orElse(scouted);
                    start = held.temperature();
                    states.expectPressure(Double.isNaN(held.pressure()) ? Target.VACUUM : held.pressure());
                }
                MixtureState state = hold(problem, states, start);
                // A state that lacks a stable product may not be the one that a search from above would find.
                guess = state.outOfRange().isEmpty() ? state.temperature() : HeldStates.HOT;
                if (problem.finalPressure().isPresent() && problem.hold() != Hold.SP) {
                    double from = (scouted == null ? state : scouted).temperature();
                    state = changeIsentropically(state, problem.finalPressure().getAsDouble(), states, from);
                }

                return state.isConverged() ? new MixtureResult.Solved(state) : new MixtureResult.Unconverged(state);
            } catch (NoState none) {
                return none.result;
            }
        }

        /** Where a classical method's search should start, or null if this is none or there is nothing to search for. */
        private @Nullable MixtureState scout(MixtureProblem problem) {
            if (method == Method.AUTO
                    || (problem.hold() == Hold.TP && problem.finalPressure().isEmpty())) {
                return null;
            }
            MixtureResult result = new MixtureSolver().solve(problem);
            if (result instanceof MixtureResult.Solved solved) {
                return solved.state();
            }
            if (result instanceof MixtureResult.Unconverged stopped) {
                return stopped.estimate();
            }
            throw new NoState(result);
        }

        /** The equilibrium that keeps what is held, searched for from the temperature {@code start}. */
        private MixtureState hold(MixtureProblem problem, HeldStates states, double start) {
            List<Target> held = new ArrayList<>();
            Function<Energies, Trial> stateAt;
            if (problem.hold().holdsVolume()) {
                Target volume = new Target(Target.Property.VOLUME, problem.volume());
                held.add(volume);
                stateAt = energies -> states.filling(energies, volume);
            } else {
                // SP already keeps the feed's entropy, so it goes straight to any final pressure.
                double pressure = problem.hold() == Hold.SP
                        ? problem.finalPressure().orElse(problem.pressure())
                        : problem.pressure();
                stateAt = energies -> states.at(energies, pressure);
            }
            Target heat = heatTarget(problem);
            if (heat == null) {
                return new MixtureState(stateAt.apply(energies(problem)), held, null);
            }
            held.add(heat);
            return new MixtureState(states.meeting(heat, stateAt, start), held, null);
        }

        private Energies energies(MixtureProblem problem) {
            if (lastEnergies == null
                    || lastEnergies.products != problem.products()
                    || lastEnergies.temperature != problem.temperature()) {
                lastEnergies = new Energies(problem.products(), problem.temperature());
            }
            return lastEnergies;
        }
    }

    /** What decides the temperature, unless that is held itself. */
    private static @Nullable Target heatTarget(MixtureProblem problem) {
        return switch (problem.hold()) {
            case TP, TV -> null;
            case HP -> new Target(Target.Property.ENTHALPY, problem.feedEnthalpy());
            case UV -> new Target(Target.Property.INTERNAL_ENERGY, problem.feedInternalEnergy());
            case SP, SV -> new Target(Target.Property.ENTROPY, problem.feedEntropy());
        };
    }

    private static MixtureState changeIsentropically(
            MixtureState initial, double pressure, HeldStates states, double start) {
        Target entropy = new Target(Target.Property.ENTROPY, initial.entropy());
        Trial end = states.meeting(entropy, energies -> states.at(energies, pressure), start);
        return new MixtureState(end, List.of(entropy), initial);
    }
}
