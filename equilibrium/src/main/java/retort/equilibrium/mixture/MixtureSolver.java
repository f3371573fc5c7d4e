package retort.equilibrium.mixture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Method;
import retort.equilibrium.thermo.Substance;

/**
 * Brings a feed to equilibrium, with no first guess. Whatever is held, the answer is a minimum of the free energy at
 * its own temperature and pressure, and has that certificate. Threads can share a solver.
 */
public final class MixtureSolver {
    private final EquilibriumSolver solver;

    /** A solver that uses {@link Method#AUTO}. */
    public MixtureSolver() {
        this(Method.AUTO);
    }

    public MixtureSolver(Method method) {
        solver = new EquilibriumSolver(method);
    }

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
        private double guess = HeldStates.HOT;
        private @Nullable Energies lastEnergies;

        private Series() {}

        public MixtureResult solve(MixtureProblem problem) {
            double start = guess;
            guess = HeldStates.HOT;
            try {
                return solve(problem, new HeldStates(problem, series), start);
            } catch (NoState none) {
                return none.result;
            }
        }

        private MixtureResult solve(MixtureProblem problem, HeldStates states, double start) {
            boolean changes = !Double.isNaN(problem.finalPressure());
            // SP already keeps the feed's entropy, so it goes straight to the final pressure.
            boolean direct = changes && problem.hold() == Hold.SP;
            double pressure = direct ? problem.finalPressure() : problem.pressure();
            Target volume = new Target(Target.Property.VOLUME, problem.volume());
            Function<Energies, MixtureState> stateAt = problem.hold().holdsVolume()
                    ? energies -> states.filling(energies, volume)
                    : energies -> states.at(energies, pressure);
            Target heat = heatTarget(problem);
            MixtureState state = heat == null ? stateAt.apply(energies(problem)) : states.meeting(heat, stateAt, start);
            double residual =
                    Math.max(residual(heat, state), problem.hold().holdsVolume() ? residual(volume, state) : 0);
            Set<Substance> missed = new LinkedHashSet<>();
            RangeCheck.addMissed(state, missed);
            guess = missed.isEmpty() ? state.temperature() : HeldStates.HOT;
            if (!changes || direct) {
                return new MixtureResult.Found(state, null, residual, List.copyOf(missed));
            }
            Target entropy = new Target(Target.Property.ENTROPY, state.entropy());
            MixtureState end = states.meeting(
                    entropy, energies -> states.at(energies, problem.finalPressure()), state.temperature());
            RangeCheck.addMissed(end, missed);
            return new MixtureResult.Found(end, state, Math.max(residual, residual(entropy, end)), List.copyOf(missed));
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

    private static double residual(@Nullable Target target, MixtureState state) {
        return target == null ? 0 : Math.abs(target.distance(state));
    }
}
