package retort.equilibrium.mixture;

import java.util.function.Function;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.solver.EquilibriumSolver;

/** The equilibria of one feed: at a temperature and pressure, and by searching over those, with other things held. */
final class HeldStates {
    /**
     * Searches start hot and work down. Below the range of a stable solid the others stand in for it, and the same
     * enthalpy can be met again there by a state that is not real.
     */
    static final double HOT = 3000;

    /** How far to each side of the end of a range the search looks, in ln T. */
    private static final double BESIDE = Search.FINEST / 10;

    private final Products products;
    private final EquilibriumSolver.Series series;
    private final Search search;
    private final EquilibriumProblem atoms;
    /** Where the next search for a pressure starts. */
    private double lastPressure;

    /** The last temperature of the present search that had a state, or 0 if none had. */
    private double lastTemperature;

    HeldStates(MixtureProblem problem, EquilibriumSolver.Series series, Search search) {
        this.series = series;
        this.search = search;
        products = problem.products();
        atoms = products.problem(
                problem.feed(), new double[products.substances().size()]);
        lastPressure = problem.pressure() > 0 ? problem.pressure() : Substance.STANDARD_PRESSURE;
    }

    /** Starts the next search for a pressure from this one. */
    void expectPressure(double pressure) {
        lastPressure = pressure;
    }

    /** The equilibrium at a temperature and a pressure. */
    Trial at(Energies energies, double pressure) {
        if (!energies.any) {
            throw beyondData(energies.temperature, energies.temperature > products.rangeEnds()[0]);
        }
        EquilibriumResult result = series.solve(atoms.withCoefficients(energies.coefficients(pressure)));
        if (result instanceof EquilibriumResult.Solved solved) {
            return new Trial(new Trial.Part(1, energies, pressure, solved.equilibrium(), solved.certificate(), true));
        }
        if (result instanceof EquilibriumResult.Unconverged stopped) {
            return new Trial(new Trial.Part(1, energies, pressure, stopped.estimate(), stopped.certificate(), false));
        }
        if (result instanceof EquilibriumResult.Infeasible infeasible) {
            throw new NoState(new MixtureResult.Infeasible(infeasible.conflict()));
        }
        throw new ArithmeticException("the free energy has no minimum, since some products hold no atoms");
    }

    /** The equilibrium at a temperature whose gas fills a volume. */
    Trial filling(Energies energies, Target volume) {
        double[] stops = {Math.log(Target.VACUUM)};
        Trial state = search.find(volume, x -> at(energies, Math.exp(x)), Math.log(lastPressure), stops);
        lastPressure = state.pressure;
        return state;
    }

    /** The state, of those that {@code stateAt} gives, whose enthalpy, energy or entropy meets the target. */
    Trial meeting(Target target, Function<Energies, Trial> stateAt, double guess) {
        // Between the ends of ranges the products stay the same, and only there is the property sure to rise.
        double[] ends = products.rangeEnds();
        double[] stops = new double[2 * ends.length];
        for (int i = 0; i < ends.length; i++) {
            stops[2 * i] = Math.log(ends[i]) - BESIDE;
            stops[2 * i + 1] = Math.log(ends[i]) + BESIDE;
        }
        try {
            return meeting(target, stateAt, guess, stops);
        } catch (NoState atGuess) {
            NoState failure = atGuess;
            // If not even the first temperature had a state, the products may hold the feed in another range.
            for (int i = ends.length - 1; i > 0 && lastTemperature == 0; i--) {
                try {
                    return meeting(target, stateAt, Math.sqrt(ends[i] * ends[i - 1]), stops);
                } catch (NoState again) {
                    failure = again;
                }
            }
            throw failure;
        }
    }

    private Trial meeting(Target target, Function<Energies, Trial> stateAt, double start, double[] stops) {
        lastTemperature = 0;
        return search.find(target, x -> visit(Math.exp(x), stateAt), Math.log(start), stops);
    }

    private Trial visit(double temperature, Function<Energies, Trial> stateAt) {
        try {
            Trial state = stateAt.apply(new Energies(products, temperature));
            lastTemperature = temperature;
            return state;
        } catch (NoState none) {
            throw lastTemperature == 0 ? none : beyondData(temperature, temperature > lastTemperature);
        }
    }

    private NoState beyondData(double temperature, boolean above) {
        double limit = Double.POSITIVE_INFINITY;
        for (double end : products.rangeEnds()) {
            if (above ? end < temperature : end > temperature && end < limit) {
                limit = end;
            }
        }
        return new NoState(new MixtureResult.BeyondData(limit, above));
    }
}
