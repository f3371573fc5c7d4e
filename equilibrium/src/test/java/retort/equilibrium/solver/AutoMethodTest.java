package retort.equilibrium.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.equilibrium.solver.Systems.hydrazine;
import static retort.equilibrium.solver.Systems.phase;
import static retort.equilibrium.solver.Systems.problem;
import static retort.equilibrium.solver.Systems.solve;
import static retort.equilibrium.solver.Systems.solved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;
import retort.equilibrium.method.Sensitivity;
import retort.equilibrium.mixture.Products;
import retort.equilibrium.mixture.Reactant;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

/** What only the production path promises. Ratios are held to 1e-11: an exponent of 500 is rounded at 1e-13. */
class AutoMethodTest {
    private static final Phase STEAM = phase("gas", "H2 O1", "H2", "O2");
    private static final double[][] WATER_HYDROGEN_OXYGEN = {{2, 1}, {2, 0}, {0, 2}};

    private static Equilibrium steam(double c, double... feeds) {
        ChemicalSystem system = new ChemicalSystem(List.of("H", "O"), List.of(STEAM));
        return solve(
                Method.AUTO, EquilibriumProblem.ofFeeds(system, WATER_HYDROGEN_OXYGEN, feeds, new double[] {c, 0, 0}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-90, -300, -900})
    void tracesBesideAStoichiometricSpeciesFollowTheClosedForm(double c) {
        // x(H₂)·√x(O₂) = exp(c) and x(H₂) = 2x(O₂). In doubles, 0.1 + 0.2 is not twice 0.15.
        Equilibrium answer = steam(c, 0.7, 0.1 + 0.2, 0.15);
        assertThat(answer.fraction(1) / (Math.cbrt(2) * Math.exp(2 * c / 3))).isCloseTo(1, within(1e-11));
        assertThat(answer.fraction(1) / answer.fraction(2)).isCloseTo(2, within(1e-11));
    }

    @Test
    void aPicomoleOfSpareHydrogenSurvivesBesideAGigamoleOfWater() {
        assertThat(steam(-200, 1e9, 1e-12, 0).moles(1) / 1e-12).isCloseTo(1, within(1e-11));
    }

    @Test
    void tracesBelowTheSmallestDoubleStillGetTheirPotentials() {
        assertThat(steam(-3000, 1, 0, 0).potential(0)).isCloseTo((Math.log(2) / 3 - 2000) / 2, within(1e-10));
    }

    @Test
    void anAbsentGasHasTheCompositionItWouldFirstAppearWith() {
        Equilibrium answer =
                solve(Method.AUTO, problem("H2 O1", List.of(STEAM, phase("liquid", "H2 O1")), -90, 0, 0, -93));
        assertThat(answer.phaseMoles(0)).isZero();
        assertThat(answer.fraction(1) / answer.fraction(2)).isCloseTo(2, within(1e-11));
        // Over the liquid the activity of H₂ is the closed form's, and S is that of the vapour, e⁻³.
        assertThat(answer.fraction(1) / (Math.cbrt(2) * Math.exp(-62 + 3))).isCloseTo(1, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-15, 1e-21})
    void anySugarAtAllDrawsAllTheWater(double sugar) {
        List<Phase> phases = List.of(phase("syrup", "W1", "S1"), phase("pure", "W1"));
        assertThat(solve(Method.AUTO, problem("W1 S" + sugar, phases, 0, 0, 0)).phaseMoles(1))
                .isZero();
    }

    @Test
    void aBubbleOfTraceGasIsSaturatedWithVapour() {
        List<Phase> phases = List.of(phase("gas", "W1", "N1"), phase("liquid", "W1"));
        Equilibrium answer = solve(Method.AUTO, problem("W1e9 N1e-12", phases, 0, 0, Math.log(0.75)));
        assertThat(answer.phaseMoles(0) / 4e-12).isCloseTo(1, within(1e-11));
    }

    @Test
    void identicalPhasesShareTheFeedSomehow() {
        List<Phase> phases = List.of(phase("one", "A1", "B1"), phase("other", "A1", "B1"));
        assertThat(solve(Method.AUTO, problem("A1 B1", phases, 0, 0, 0, 0)).gibbs())
                .isCloseTo(-2 * Math.log(2), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"H2O(L)", "ALCL3(L)", "ALN(cr)", "AL2O3(a)", "TiO2(cr)", "CaCO3(cr)", "AL2SiO5(an)"})
    void bisectingOntoABoilingPointNeverFails(String name) {
        Substance substance = ThermoData.bundled().get(name);
        Products products = Products.of(ThermoData.bundled(), List.of(substance), false);
        double temperature = 0.3 * substance.minTemperature() + 0.7 * substance.maxTemperature();
        EquilibriumSolver.Series series = new EquilibriumSolver().series();
        double low = -690;
        double high = 25;
        while (high - low > 1e-13) {
            double middle = 0.5 * (low + high);
            EquilibriumProblem problem =
                    products.problem(List.of(new Reactant(substance, 3, 300)), temperature, Math.exp(middle));
            Equilibrium answer = solved(series.solve(problem));
            assertThat(Stress.error(answer)).isLessThan(Stress.TOLERANCE);
            low = answer.phaseMoles(0) > 0 ? middle : low;
            high = answer.phaseMoles(0) > 0 ? high : middle;
        }
    }

    /** Fe₂O₃ gives off gas as it forms, so it is Fe₃O₄ that must make way, however near their transition is. */
    @Test
    void oneSolidReplacesAnotherUnderAGasThatBothNeed() {
        List<Substance> feeds =
                Stream.of("FeSO4(cr)", "B2S2").map(ThermoData.bundled()::get).toList();
        Products products = Products.of(ThermoData.bundled(), feeds, false);
        List<Reactant> feed = List.of(new Reactant(feeds.get(0), 440, 300), new Reactant(feeds.get(1), 1, 300));
        for (int step = -100; step <= 100; step++) {
            double pressure = 2.1259428045368694e7 * (1 + step * 1e-13);
            Equilibrium answer = solve(Method.AUTO, products.problem(feed, 966.412593560055, pressure));
            assertThat(Stress.error(answer)).isLessThan(Stress.TOLERANCE);
        }
    }

    @Test
    void aSweepThroughCokingGivesTheColdAnswersInFewerIterations() {
        List<Substance> feeds =
                List.of(ThermoData.bundled().get("CH4"), ThermoData.bundled().get("H2O"));
        Products products = Products.of(ThermoData.bundled(), feeds, false);
        EquilibriumSolver.Series series = new EquilibriumSolver().series();
        int saved = 0;
        for (int point = 0; point < 300; point++) {
            List<Reactant> feed =
                    List.of(new Reactant(feeds.get(0), 1, 300), new Reactant(feeds.get(1), point / 100.0, 300));
            EquilibriumProblem problem = products.problem(feed, 900, 1e5);
            var warm = (EquilibriumResult.Solved) series.solve(problem);
            var cold = (EquilibriumResult.Solved) new EquilibriumSolver().solve(problem);
            saved += cold.iterations() - warm.iterations();
            for (int j = 0; j < products.substances().size(); j++) {
                double moles = cold.equilibrium().moles(j);
                // A large molecule multiplies the error of the potentials by its number of atoms.
                assertThat(warm.equilibrium().moles(j)).isCloseTo(moles, within(1e-9 * moles));
            }
        }
        assertThat(saved).isGreaterThan(2 * 300);
    }

    @Test
    void aSeriesAcrossTheEndsOfRangesGivesTheColdAnswers() {
        List<Substance> feeds = Stream.of("Fe2O3(cr)", "CaCO3(cr)", "H2S")
                .map(ThermoData.bundled()::get)
                .toList();
        Products products = Products.of(ThermoData.bundled(), feeds, false);
        List<Reactant> feed =
                feeds.stream().map(one -> new Reactant(one, 1, 300)).toList();
        EquilibriumSolver.Series series = new EquilibriumSolver().series();
        for (double temperature = 7000; temperature > 200; temperature *= 0.98) {
            EquilibriumProblem problem = products.problem(feed, temperature, 1e5);
            Equilibrium warm = solved(series.solve(problem));
            Equilibrium cold = solve(Method.AUTO, problem);
            for (int j = 0; j < products.substances().size(); j++) {
                assertThat(warm.moles(j)).isCloseTo(cold.moles(j), within(1e-9 * cold.moles(j)));
            }
        }
    }

    /** No species is an element, so the first components are far from feasible. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void manyTangledBalancesAreMetOrRefuted(boolean lopsided) {
        SplittableRandom random = new SplittableRandom(1);
        List<String> quantities = IntStream.range(0, 80).mapToObj(i -> "e" + i).toList();
        List<Species> species = new ArrayList<>();
        double[] totals = new double[quantities.size()];
        for (int j = 0; j < 400; j++) {
            Map<String, Double> composition = new LinkedHashMap<>();
            random.ints(0, totals.length).distinct().limit(20).forEach(i -> {
                composition.put(quantities.get(i), (double) random.nextInt(1, 5));
                totals[i] += composition.get(quantities.get(i));
            });
            species.add(new Species("s" + j, composition));
        }
        // One mole of each species meets the totals. No species has more than 4 of its 20 or more atoms in one balance.
        totals[0] *= lopsided ? 1000 : 1;
        ChemicalSystem system = new ChemicalSystem(quantities, List.of(new Phase("gas", species)));
        EquilibriumResult result =
                new EquilibriumSolver().solve(EquilibriumProblem.ofTotals(system, totals, new double[species.size()]));
        if (lopsided) {
            assertThat(((EquilibriumResult.Infeasible) result).conflict()).contains("e0");
        } else {
            assertThat(Stress.error(solved(result))).isLessThan(Stress.TOLERANCE);
        }
    }

    @Test
    void theSensitivityIsTheSlopeOfTheAnswer() {
        EquilibriumProblem problem = hydrazine(1);
        double[] slope = IntStream.range(0, 10).mapToDouble(Math::sin).toArray();
        double[] change = Sensitivity.molesChange(solve(Method.AUTO, problem), slope);
        Equilibrium[] sides = new Equilibrium[2];
        for (int side = 0; side < 2; side++) {
            double shift = side == 0 ? -1e-4 : 1e-4;
            double[] c = IntStream.range(0, 10)
                    .mapToDouble(j -> problem.coefficient(j) + shift * slope[j])
                    .toArray();
            sides[side] = solve(Method.AUTO, problem.withCoefficients(c));
        }
        for (int j = 0; j < 10; j++) {
            // A central difference is off by about the square of its step.
            assertThat(change[j]).isCloseTo((sides[1].moles(j) - sides[0].moles(j)) / 2e-4, within(1e-8));
        }
    }

    @Test
    void randomProblemsAreAllSolved() {
        assertThat(Stress.failures(0, 2000)).isEmpty();
    }

    /** Phases that differ by less than rounding, paths with a sharp bend, and totals rounded to the edge of what is possible. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                5765, 12659, 17807, 21279, 24273, 24793, 89509, 34958, 48661, 66363, 67763, 72503, 97773, 157658,
                364055, 381253, 389827, 125627, 165957, 172811, 223041, 236701, 270257
            })
    void theHardestRandomProblemsAreSolved(long seed) {
        assertThat(Stress.failures(seed, seed + 1)).isEmpty();
    }
}
