package retort.equilibrium.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;

/** Small problems, written in few words. */
final class Systems {
    private Systems() {}

    /** Each formula is like "H2 O1", with one letter for each quantity. */
    static Phase phase(String name, String... formulas) {
        return new Phase(name, Arrays.stream(formulas).map(Systems::species).toList());
    }

    static Species species(String formula) {
        Map<String, Double> composition = new LinkedHashMap<>();
        for (String part : formula.split(" ")) {
            composition.put(part.substring(0, 1), Double.parseDouble(part.substring(1)));
        }
        return new Species(formula, composition);
    }

    static EquilibriumProblem problem(String totals, List<Phase> phases, double... coefficients) {
        Map<String, Double> given = species(totals).composition();
        ChemicalSystem system = new ChemicalSystem(List.copyOf(given.keySet()), phases);
        double[] b = system.quantities().stream()
                .mapToDouble(quantity -> given.getOrDefault(quantity, 0.0))
                .toArray();
        return EquilibriumProblem.ofTotals(system, b, coefficients);
    }

    /** Hydrazine and oxygen at 3500 K, from White, Johnson and Dantzig (1958). */
    static EquilibriumProblem hydrazine(double scale) {
        return problem(
                "H" + 2 * scale + " N" + scale + " O" + scale,
                List.of(phase("gas", "H1", "H2", "H2 O1", "N1", "N2", "N1 H1", "N1 O1", "O1", "O2", "O1 H1")),
                -6.089,
                -17.164,
                -34.054,
                -5.914,
                -24.721,
                -14.986,
                -24.1,
                -10.708,
                -26.662,
                -22.179);
    }

    static Equilibrium solved(EquilibriumResult result) {
        assertThat(result).isInstanceOf(EquilibriumResult.Solved.class);
        return ((EquilibriumResult.Solved) result).equilibrium();
    }

    static Equilibrium solve(Method method, EquilibriumProblem problem) {
        return solved(new EquilibriumSolver(method).solve(problem));
    }
}
