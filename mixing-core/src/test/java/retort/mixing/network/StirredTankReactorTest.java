package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static retort.mixing.network.Problems.outlets;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import retort.mixing.Energy;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.SteadyState;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.rtd.StirredTank;

class StirredTankReactorTest {
    private static ReactorProblem problem(Map<String, Double> feed, Reaction... reactions) {
        return ReactorProblem.of(List.of(reactions), feed, new StirredTank(1));
    }

    private static ReactorResult solve(Map<String, Double> feed, Reaction... reactions) {
        return new StirredTankReactor().solve(problem(feed, reactions));
    }

    private static Reaction formula(String equation, String rate) {
        return Reaction.of(equation, new RateLaw.Formula(rate, Map.of()));
    }

    @Property(tries = 100, seed = "1")
    void powerLawsMatchTheirClosedFormsWithinTheStatedError(@ForAll @DoubleRange(min = -6, max = 9) double logD) {
        double d = Math.pow(10, logD);
        double root = 2 / (d + Math.sqrt(d * d + 4));
        Map<Double, Double> left = Map.of(
                0.0, Math.max(0, 1 - d), 0.5, root * root, 1.0, 1 / (1 + d), 2.0, 2 / (1 + Math.sqrt(1 + 4 * d)));
        left.forEach((order, expected) -> {
            ReactorResult result = solve(Map.of("A", 1.0), Reaction.of("A -> B", d, Map.of("A", order)));
            assertThat(result.converged()).isTrue();
            // The closed forms are themselves rounded.
            assertThat(result.outlet().concentration("A")).isCloseTo(expected, within(result.error() + 1e-15));
            assertThat(result.outlet().concentration("B")).isCloseTo(1 - expected, within(result.error() + 1e-15));
        });
    }

    @Test
    void aZeroOrderStepRunsAsFastAsItsReactantArrives() {
        ReactorResult result =
                solve(Map.of("A", 1.0), Reaction.of("A -> B", 1), Reaction.of("B -> C", 50, Map.of("B", 0.0)));
        assertThat(result.outlet().concentration("C")).isCloseTo(0.5, within(1e-8));
    }

    @Test
    void aConstantFormulaStopsWithItsReactant() {
        assertThat(outlets(solve(Map.of("A", 1.0), formula("A -> B", "3")), "B"))
                .containsExactly(new double[] {1}, within(1e-8));
    }

    @Test
    void substrateInhibitionHasTheThreeRootsOfItsCubic() {
        // (1 − A)(1 + 20A)² = 100A factors into (A − 0.2)(80A² − 56A + 1).
        ReactorResult result = solve(Map.of("A", 1.0), formula("A -> B", "100*A/(1+20*A)^2"));
        double spread = Math.sqrt(0.11);
        assertThat(outlets(result, "A"))
                .containsExactly(new double[] {0.35 + spread, 0.2, 0.35 - spread}, within(1e-9));
        assertThat(result.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
        assertThat(result.outlet().concentration("A")).isCloseTo(0.35 + spread, within(1e-9));
    }

    @Test
    void independentReactionsMultiplyTheirStates() {
        ReactorResult result = solve(
                Map.of("A", 1.0, "C", 1.0),
                formula("A -> B", "100*A/(1+20*A)^2"),
                formula("C -> D", "100*C/(1+20*C)^2"));
        assertThat(result.steadyStates())
                .hasSize(9)
                .filteredOn(SteadyState::stable)
                .hasSize(4);
    }

    @Property(tries = 30, seed = "2")
    void cubicAutocatalysisHasABranchApartFromWashoutHoweverNearItsFold(
            @ForAll @DoubleRange(min = -6, max = 3) double logExcess) {
        // B = k(1 − B)B² has the roots 0 and (1 ± √(1 − 4/k))/2.
        double k = 4 + Math.pow(10, logExcess);
        double spread = Math.sqrt(1 - 4 / k) / 2;
        ReactorResult result = solve(Map.of("A", 1.0), Reaction.of("A + 2 B -> 3 B", k));
        assertThat(outlets(result, "B")).containsExactly(new double[] {0, 0.5 - spread, 0.5 + spread}, within(1e-8));
        assertThat(result.outlet().concentration("B")).isZero();
    }

    @Test
    void aNegativeOrderHasAStateWithItsReactantGone() {
        // A(1 − A) = 0.16 at 0.8 and 0.2.
        ReactorResult result = solve(Map.of("A", 1.0), Reaction.of("A -> B", 0.16, Map.of("A", -1.0)));
        assertThat(outlets(result, "A")).containsExactly(new double[] {0.8, 0.2, 0}, within(1e-9));
    }

    @Test
    void aTemperatureBelowAbsoluteZeroIsNoResult() {
        ReactorProblem problem = problem(
                        Map.of("A", 1.0), Reaction.of("A -> B", 1).withHeatOfReaction(1000))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(1));
        assertThatThrownBy(() -> new StirredTankReactor().solve(problem)).hasMessageContaining("absolute zero");
    }

    @Test
    void aTraceOfAutocatalystTakesOver() {
        ReactorResult result = solve(Map.of("A", 1.0, "B", 1e-15), Reaction.of("A + B -> 2 B", 4));
        assertThat(outlets(result, "A")).containsExactly(new double[] {0.25}, within(1e-9));
    }

    @Test
    void anAdiabaticTankHasAColdAHotAndAnUnstableState() {
        // Expected: SciPy, by Newton's method from many starts and by a scan of the extent.
        Reaction reaction = Reaction.of("A -> B", new RateLaw.PowerLaw(new RateConstant(0.02, 300, 8e4), Map.of()))
                .withHeatOfReaction(-160_000);
        ReactorResult result = new StirredTankReactor()
                .solve(problem(Map.of("A", 2000.0), reaction)
                        .withTemperature(300)
                        .withEnergy(new Energy.Adiabatic(4e6)));
        assertThat(result.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
        assertThat(outlets(result, "A")[1]).isCloseTo(891.5409693, within(1e-5));
        assertThat(result.outlet().temperature().orElseThrow()).isCloseTo(301.9138107, within(1e-6));
    }

    @Test
    void theBrusselatorPastItsHopfPointSaysThatItOscillates() {
        // In its own units a = 1 and b = 3, well past b = 1 + a², and the flow is thirty times slower than the
        // reactions.
        ReactorResult result = solve(
                Map.of("A", 1.0),
                Reaction.of("A -> A + X", 30),
                Reaction.of("X -> Y", 90),
                Reaction.of("2 X + Y -> 3 X", 30),
                Reaction.of("X -> E", 30));
        assertThat(result.steadyStates()).extracting(SteadyState::stable).containsExactly(false);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("oscillates and never settles"));
    }

    @Test
    void kineticsThatBlowUpAreNamed() {
        assertThatThrownBy(() -> solve(Map.of("A", 1.0), Reaction.of("2 A -> 3 A", 5)))
                .isInstanceOf(ReactorException.class)
                .hasMessageContaining("blow up")
                .hasMessageContaining("2 A -> 3 A");
    }

    @Test
    void aDivisionByZeroIsNamedWithItsState() {
        assertThatThrownBy(() -> solve(Map.of("A", 1.0), formula("A -> B", "A/B")))
                .isInstanceOf(ReactorException.class)
                .hasMessageContaining("A -> B")
                .hasMessageContaining("A = 1, B = 0");
    }
}
