package retort.equilibrium.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.equilibrium.solver.Systems.hydrazine;
import static retort.equilibrium.solver.Systems.phase;
import static retort.equilibrium.solver.Systems.problem;
import static retort.equilibrium.solver.Systems.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Iteration;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;

/** What all five methods must get right. */
class EveryMethodTest {
    /** The LP methods find amounts to the square root of their gap. */
    private static Offset<Double> accuracy(Method method) {
        return within(method == Method.DANTZIG_GRID || method == Method.DANTZIG_COLUMNS ? 2e-4 : 1e-7);
    }

    @ParameterizedTest
    @EnumSource
    void hydrazineHasThePublishedAnswerAtAnyScale(Method method) {
        for (double scale : new double[] {1e-12, 1, 1e9}) {
            Equilibrium answer = solve(method, hydrazine(scale));
            // The paper has -47.7611; the further digits are from a solution at 130 digits.
            assertThat(answer.gibbs() / scale).isCloseTo(-47.76109085937, within(1e-6));
            assertThat(answer.moles(2) / scale).isCloseTo(0.7831533540092, accuracy(method));
            assertThat(answer.moles(5) / scale).isCloseTo(0.0006931720784211, accuracy(method));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBinaryFlashFollowsTheLeverRule(Method method) {
        // K = 2 and 1/2 give a liquid of 1/3 and a vapour of 2/3 of the light component.
        List<Phase> phases = List.of(phase("vapour", "L1", "H1"), phase("liquid", "L1", "H1"));
        Equilibrium answer = solve(method, problem("L0.6 H0.4", phases, 0, 0, Math.log(2), -Math.log(2)));
        assertThat(answer.fraction(0)).isCloseTo(2.0 / 3, accuracy(method));
        assertThat(answer.phaseMoles(0)).isCloseTo(0.8, accuracy(method));
    }

    @ParameterizedTest
    @EnumSource
    void sugarDrawsAllTheWaterOutOfItsCompartment(Method method) {
        List<Phase> phases = List.of(phase("syrup", "W1", "S1"), phase("pure", "W1"));
        Equilibrium answer = solve(method, problem("W10 S1", phases, 0, 0, 0));
        assertThat(answer.gibbs()).isCloseTo(10 * Math.log(10.0 / 11) - Math.log(11), within(1e-6));
        assertThat(answer.phaseMoles(1)).isCloseTo(0, accuracy(method));
    }

    @ParameterizedTest
    @EnumSource
    void aMembraneKeepsBothSidesNeutralAndTheIonProductsEqual(Method method) {
        Species water = Systems.species("W1");
        Species sodium = new Species("Na+", Map.of("N", 1.0), 1);
        Species chloride = new Species("Cl-", Map.of("C", 1.0), -1);
        List<Phase> phases = List.of(
                new Phase("inside", List.of(water, sodium, chloride, new Species("P", Map.of("P", 1.0), -2)), true),
                new Phase("outside", List.of(water, sodium, chloride, Systems.species("S1")), true));
        Equilibrium answer = solve(method, problem("W10 N2 C1 P0.5 S1", phases, new double[8]));
        assertThat(answer.moles(1) - answer.moles(2)).isCloseTo(1, accuracy(method));
        assertThat(answer.fraction(0)).isCloseTo(answer.fraction(4), accuracy(method));
        assertThat(answer.fraction(1) * answer.fraction(2))
                .isCloseTo(answer.fraction(5) * answer.fraction(6), accuracy(method));
    }

    @ParameterizedTest
    @EnumSource
    void theCheapestPairOfOxidesTakesEverything(Method method) {
        List<Phase> phases =
                List.of(phase("gas", "O2", "O1"), phase("M", "M1"), phase("MO", "M1 O1"), phase("M2O3", "M2 O3"));
        Equilibrium answer = solve(method, problem("M1 O1.2", phases, 0, 22, 0, -25, -66));
        assertThat(answer.phaseMoles(2)).isCloseTo(0.6, accuracy(method));
        assertThat(answer.phaseMoles(3)).isCloseTo(0.2, accuracy(method));
        assertThat(answer.phaseMoles(0)).isCloseTo(0, accuracy(method));
    }

    @ParameterizedTest
    @EnumSource
    void speciesThatTheTotalsLeaveNoRoomForAreExactlyZero(Method method) {
        List<Phase> gas = List.of(phase("gas", "C1 O1", "C1 O2", "O2", "H2"));
        Equilibrium answer = solve(method, problem("C1 O1 H2", gas, -29.3, -46.1, -26.7, -17.2));
        assertThat(List.of(answer.moles(1), answer.moles(2))).containsOnly(0.0);
        assertThat(answer.gibbs()).isCloseTo(-29.3 - 17.2 - 2 * Math.log(2), within(1e-6));
        assertThat(List.of(answer.hasFinitePotential(0), answer.hasFinitePotential(2)))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @EnumSource
    void dependentTotalsNeedAgreeOnlyToRounding(Method method) {
        List<Phase> gas = List.of(phase("gas", "N1 O2", "N2 O4"));
        // With K = 2, NO₂ and N₂O₄ are half and half.
        Equilibrium answer = solve(method, problem("N0.333333333333 O0.666666666667", gas, 0, -Math.log(2)));
        assertThat(answer.fraction(0)).isCloseTo(0.5, accuracy(method));
        assertThat(new EquilibriumSolver(method).solve(problem("N0.3333 O0.6667", gas, 0, 0)))
                .isEqualTo(new EquilibriumResult.Infeasible(List.of("N", "O")));
    }

    @ParameterizedTest
    @EnumSource
    void aConflictNamesOnlyTheBalancesInIt(Method method) {
        List<Phase> gas = List.of(phase("gas", "C1 O1", "C1 O2", "N2", "N1"));
        assertThat(new EquilibriumSolver(method).solve(problem("N1 C1 O3", gas, 0, 0, 0, 0)))
                .isEqualTo(new EquilibriumResult.Infeasible(List.of("C", "O")));
    }

    @ParameterizedTest
    @EnumSource
    void speciesThatGrowOnNothingHaveNoMinimum(Method method) {
        List<Phase> gas = List.of(phase("gas", "A1", "Q1", "Q-1"));
        // At 0.3, only the entropy of mixing makes the pair worth creating. The classical methods just fail to
        // converge.
        for (double c : method == Method.AUTO ? new double[] {-1, 0.3} : new double[] {-1}) {
            assertThat(new EquilibriumSolver(method).solve(problem("A1", gas, 0, c, c)))
                    .isInstanceOfSatisfying(
                            EquilibriumResult.Unbounded.class,
                            result -> assertThat(result.species()).containsExactlyInAnyOrder("Q1", "Q-1"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void nothingComesOfNothing(Method method) {
        assertThat(solve(method, hydrazine(0)).phaseMoles(0)).isZero();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void theLogShowsTheGapClosing(Method method) {
        List<Iteration> log = new ArrayList<>();
        EquilibriumResult result = new EquilibriumSolver(method).solve(hydrazine(1), log::add);
        assertThat(log).hasSize(((EquilibriumResult.Solved) result).iterations());
        assertThat(log.get(0).certificate().dualityGap()).isGreaterThan(1e-3);
        assertThat(log.get(log.size() - 1).certificate().dualityGap()).isLessThan(1e-7);
    }

    /** In these, the ions of a compartment that has vanished fall to the least amount that the method keeps. */
    @ParameterizedTest
    @ValueSource(longs = {167, 349, 583})
    void aVanishedCompartmentLeavesNoChargeBehind(long seed) {
        Equilibrium answer = solve(Method.BIGELOW, RandomProblems.draw(seed).problem());
        assertThat(Stress.error(answer)).isLessThan(1e-6);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void randomProblemsHaveTheSameMinimumAsUnderAuto(Method method) {
        for (long seed = 0; seed < 24; seed++) {
            EquilibriumProblem problem = RandomProblems.draw(seed).problem();
            double gibbs = solve(Method.AUTO, problem).gibbs();
            assertThat(solve(method, problem).gibbs())
                    .as("seed " + seed)
                    .isCloseTo(gibbs, within(1e-6 * Math.abs(gibbs)));
        }
    }
}
