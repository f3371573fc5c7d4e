package retort.equilibrium.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;

/** Solves {@link RandomProblems} and judges the answers. The tests run a few, and bench/equilibrium-stress many. */
public final class Stress {
    /** What {@code auto} promises. */
    static final double TOLERANCE = 1e-10;

    private Stress() {}

    /** The arguments are the number of problems, and a file for the first few hundred answers, as lines of JSON. */
    public static void main(String[] arguments) throws IOException {
        int count = Integer.parseInt(arguments[0]);
        List<String> failures = failures(0, count);
        failures.forEach(System.out::println);
        System.out.println(
                count + " problems, each solved cold, warm and from summed totals: " + failures.size() + " failures");
        Files.write(
                Path.of(arguments[1]),
                LongStream.range(0, Math.min(count, 2000))
                        .mapToObj(Stress::asJson)
                        .toList());
        System.exit(failures.isEmpty() ? 0 : 1);
    }

    static List<String> failures(long from, long to) {
        return LongStream.range(from, to)
                .parallel()
                .mapToObj(Stress::failure)
                .filter(Objects::nonNull)
                .toList();
    }

    private static String failure(long seed) {
        RandomProblems.Pair pair = RandomProblems.draw(seed);
        EquilibriumSolver.Series series = new EquilibriumSolver().series();
        EquilibriumResult cold = series.solve(pair.problem());
        series.solve(pair.neighbour());
        EquilibriumResult warm = series.solve(pair.problem());
        for (EquilibriumResult result : List.of(cold, warm, series.solveCold(summed(pair.problem())))) {
            if (!(result instanceof EquilibriumResult.Solved solved && error(solved.equilibrium()) <= TOLERANCE)) {
                return "seed " + seed + (result == cold ? ", cold: " : result == warm ? ", warm: " : ", summed: ")
                        + result;
            }
        }
        return null;
    }

    /** The same problem from its totals, whose rounding may put them just beyond what the species can hold. */
    private static EquilibriumProblem summed(EquilibriumProblem problem) {
        ChemicalSystem system = problem.system();
        return EquilibriumProblem.ofTotals(
                system,
                IntStream.range(0, system.quantities().size())
                        .mapToDouble(problem::total)
                        .toArray(),
                IntStream.range(0, system.speciesCount())
                        .mapToDouble(problem::coefficient)
                        .toArray());
    }

    /**
     * The certificate once more, straight from its definition, so that it shares no code with the solver: the worst of
     * each balance's error, each ln S, and z − π·b.
     */
    static double error(Equilibrium answer) {
        EquilibriumProblem problem = answer.problem();
        ChemicalSystem system = problem.system();
        double worst = 0;
        double bound = 0;
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < system.balances().size(); i++) {
            double sum = 0;
            double gross = 1e-290;
            for (int f = 0; f < problem.feedCount(); f++) {
                // Where feeds cancel, the total itself is only as good as its terms.
                gross += 1e-4 * Math.abs(problem.feedAmount(f) * problem.feedFormula(f, i));
            }
            for (int j = 0; j < system.speciesCount(); j++) {
                sum += system.coefficient(i, j) * answer.moles(j);
                gross += Math.abs(system.coefficient(i, j) * answer.moles(j));
            }
            worst = Math.max(worst, Math.abs(sum - problem.total(i)) / gross);
            bound += answer.potential(i) * problem.total(i);
            // The sum π·b is itself rounded at 1e-16 of its terms, and potentials reach the thousands.
            size += Math.abs(problem.total(i)) * (1 + 1e-2 * Math.abs(answer.potential(i)));
        }
        for (int k = 0; k < system.phases().size(); k++) {
            double s = 0;
            for (int j = system.firstSpecies(k); j < system.firstSpecies(k + 1); j++) {
                double exponent = -problem.coefficient(j);
                for (int i = 0; i < system.balances().size(); i++) {
                    exponent += answer.potential(i) * system.coefficient(i, j);
                }
                s += answer.moles(j) >= 0 ? Math.exp(exponent) : Double.NaN;
            }
            worst = Math.max(worst, Math.log(s));
        }
        return Math.max(worst, Math.abs(answer.gibbs() - bound) / size);
    }

    private static String asJson(long seed) {
        EquilibriumProblem problem = RandomProblems.draw(seed).problem();
        if (!(new EquilibriumSolver().solve(problem) instanceof EquilibriumResult.Solved solved)) {
            return "null";
        }
        ChemicalSystem system = problem.system();
        int m = system.balances().size();
        int n = system.speciesCount();
        return "{\"seed\": " + seed
                + ", \"phase\": " + list(n, system::phaseOf)
                + ", \"c\": " + list(n, problem::coefficient)
                + ", \"composition\": "
                + IntStream.range(0, n)
                        .mapToObj(j -> list(m, i -> system.coefficient(i, j)))
                        .toList()
                + ", \"feeds\": " + list(problem.feedCount(), problem::feedAmount)
                + ", \"formulas\": "
                + IntStream.range(0, problem.feedCount())
                        .mapToObj(f -> list(m, i -> problem.feedFormula(f, i)))
                        .toList()
                + ", \"moles\": " + list(n, solved.equilibrium()::moles)
                + ", \"potentials\": " + list(m, solved.equilibrium()::potential) + "}";
    }

    private static List<Double> list(int count, IntToDoubleFunction entry) {
        return IntStream.range(0, count).mapToDouble(entry).boxed().toList();
    }
}
