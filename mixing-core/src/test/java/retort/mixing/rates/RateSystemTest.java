package retort.mixing.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import retort.mixing.Energy;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.NotationException;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.rtd.StirredTank;

class RateSystemTest {
    private static ReactorProblem problem(Reaction... reactions) {
        return ReactorProblem.of(List.of(reactions), Map.of("A", 1.0), new StirredTank(1));
    }

    private static Reaction formula(String text) {
        return Reaction.of("A -> B", new RateLaw.Formula(text, Map.of("k", 3.0)));
    }

    private static double[] rates(RateSystem system, double... state) {
        double[] rates = new double[system.size()];
        system.rates(state, rates);
        return rates;
    }

    private static boolean isUnique(Reaction... reactions) {
        return RateSystem.of(problem(reactions)).structure().allowsOneSteadyState();
    }

    @Test
    void aSpeciesFormsAtItsCoefficientTimesTheNetRate() {
        RateLaw law = new RateLaw.PowerLaw(RateConstant.of(5), Map.of(), RateConstant.of(2));
        // r = 5·3² − 2·4³
        assertThat(rates(RateSystem.of(problem(Reaction.of("2 A <=> 3 B", law))), 3, 4))
                .containsExactly(166, -249);
    }

    @Test
    void aFastEquilibriumDoesNotRoundASlowRateAway() {
        RateSystem system = RateSystem.of(
                problem(Reaction.of("B -> C", 0.1), Reaction.of("A -> B", 1e18), Reaction.of("B -> A", 1e18)));
        assertThat(rates(system, 1, 1, 0)).containsExactly(0, -0.1, 0.1);
        double[][] slopes = new double[3][1];
        new LaneRates(system, 1).rates(new double[][] {{1}, {1}, {0}}, slopes, 1);
        assertThat(slopes).isDeepEqualTo(new double[][] {{0}, {-0.1}, {0.1}});
    }

    @Test
    void formulasFollowTheUsualPrecedence() {
        Map.of(
                        "-2^2 + 5", 1.0,
                        "2^3^2", 512.0,
                        "8/4/2 + 7-2-1", 5.0,
                        "2**-1", 0.5,
                        "k*[A]/(1+A)^2", 2.0 / 3,
                        "min(A, k) + max(A, k) + abs(-A)", 7.0,
                        "ln(exp(A)) + log10(1e2) + sqrt(pow(A, 2))", 6.0)
                .forEach((text, value) -> assertThat(rates(RateSystem.of(problem(formula(text))), 2, 1)[1])
                        .as(text)
                        .isCloseTo(value, within(1e-14)));
    }

    @Test
    void aFaultInAFormulaIsReportedAtItsColumn() {
        Map.of("k*", 3, "k A", 3, "(k+A", 5, "k*sin(A)", 3, "1.2.3", 1, "min(A)", 6, "(".repeat(200), 101)
                .forEach((text, column) -> assertThatThrownBy(() -> formula(text))
                        .isInstanceOfSatisfying(
                                NotationException.class,
                                e -> assertThat(e.column()).as(text).isEqualTo(column)));
    }

    @Test
    void everyRateStopsWithoutItsReactantAndGivesBackAnOverdraft() {
        for (Reaction reaction : List.of(
                formula("k"),
                formula("k*sqrt(A)"),
                Reaction.of("A -> B", 3, Map.of("A", 0.0)),
                Reaction.of("A -> B", 3, Map.of("A", 0.3)),
                Reaction.of("2 A -> B", 3))) {
            RateSystem system = RateSystem.of(problem(reaction));
            assertThat(rates(system, 0, 1)[0]).isCloseTo(0, within(0.0));
            assertThat(rates(system, -1e-12, 1)[0]).isPositive();
        }
    }

    @Property(tries = 100, seed = "1")
    void theJacobianMatchesCentralDifferences(
            @ForAll @DoubleRange(min = 0.05, max = 3) double a,
            @ForAll @DoubleRange(min = 0.05, max = 3) double b,
            @ForAll @DoubleRange(min = 280, max = 400) double t) {
        RateLaw law = new RateLaw.PowerLaw(
                new RateConstant(2, 300, 3e4), Map.of("A", 0.7, "B", -1.0), RateConstant.arrhenius(1e3, 2e4));
        RateSystem system = RateSystem.of(problem(
                        Reaction.of("A <=> 2 B", law).withHeatOfReaction(-50),
                        formula("k*exp(-900/T)*A^B/(1 + tanh(B) + log10(1 + A))^2 + sqrt(A)*ln(2 + B)"))
                .withTemperature(300)
                .withEnergy(new Energy.Cooled(2, 3, 290)));
        double[] state = {a, b, t};
        double[] jacobian = new double[9];
        system.jacobian(state, jacobian, 3);
        for (int j = 0; j < 3; j++) {
            double[] up = state.clone();
            double[] down = state.clone();
            up[j] *= 1 + 1e-6;
            down[j] *= 1 - 1e-6;
            for (int i = 0; i < 3; i++) {
                double slope = (rates(system, up)[i] - rates(system, down)[i]) / (up[j] - down[j]);
                // Rounding over a step of 1e-6 leaves the difference about six digits.
                assertThat(jacobian[3 * i + j]).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
            }
        }
    }

    @Test
    void onlyNetworksWithoutFeedbackAreKnownToHaveOneSteadyState() {
        assertThat(isUnique(Reaction.of("A -> B", 1), Reaction.of("B -> C", 1), Reaction.of("2 A -> D", 1)))
                .isTrue();
        assertThat(isUnique(Reaction.of("A + B -> R", 1), Reaction.of("R + B -> S", 1)))
                .isTrue();
        assertThat(isUnique(Reaction.of("A + 2 B -> 3 B", 1))).isFalse();
        assertThat(isUnique(Reaction.of("A -> B", 1, Map.of("A", -1.0)))).isFalse();
    }
}
