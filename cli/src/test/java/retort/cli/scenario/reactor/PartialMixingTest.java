package retort.cli.scenario.reactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import retort.cli.Run;

class PartialMixingTest {
    private static final String SECOND_ORDER = "{'equation': '2 A -> B', 'k': 1}";
    private static final String VAN_DE_VUSSE =
            "{'equation': 'A -> B', 'k': 2}, {'equation': 'B -> C', 'k': 1}, {'equation': '2 A -> D', 'k': 0.5}";

    private static String inTank(String reactions, String rest) {
        return "{'kind': 'reactor', 'reactions': [" + reactions + "], 'feed': {'A': 1},"
                + " 'rtd': {'type': 'cstr', 'tau': 1}, " + rest + "}";
    }

    private static Run model(String model, Object... options) {
        return Run.scenario(inTank(SECOND_ORDER, "'models': [" + model + "]"), options);
    }

    @Test
    void aDegreeOfSegregationStandsForTheParameter() {
        Run run = model("{'type': 'two-environment', 'segregation': 0.375}");
        // J = p − p² + p³ at p = 1/(1 + Rτ) = 1/2.
        assertThat(run.number("/models/two-environment/transferRate")).isCloseTo(1, within(1e-6));
        assertThat(run.number("/models/two-environment/segregation")).isCloseTo(0.375, within(1e-7));
    }

    @Test
    void aDegreeOfSegregationBelowTheMinimumIsRefusedWithTheMinimum() {
        model("{'type': 'iem', 'segregation': 0.02}", "--set", "rtd.type=tanks-in-series", "--set", "rtd.n=2")
                .assertRefused("models[0].segregation", "0.027528");
    }

    @Test
    void aModelNeedsExactlyOneOfItsParameterAndJ() {
        model("'consecutive'").assertRefused("needs either \"age\" or \"segregation\"");
        model("{'type': 'parallel', 'age': 1, 'segregation': 0.5}").assertRefused("not both");
        model("{'type': 'coalescence', 'frequency': 1, 'particles': 1000, 'standardError': 0.01}")
                .assertRefused("leave out \"particles\"");
    }

    @Test
    void theThreadsChangeNoDigitOfASample() {
        String sample = "{'type': 'coalescence', 'frequency': 1, 'particles': 2000, 'seed': 5}";
        Run alone = model(sample, "--threads", 1);
        assertThat(alone.number("/models/coalescence/standardError/conversion/A"))
                .isBetween(1e-4, 1e-2);
        assertThat(model(sample, "--threads", 3).out()).isEqualTo(alone.out());
    }

    @Test
    void yieldsCountTheReactantInEachProduct() {
        Run run = Run.scenario(inTank(
                VAN_DE_VUSSE,
                "'models': ['cstr'], 'yield': [{'product': 'B', 'reactant': 'A'}, {'product': 'D', 'reactant': 'A'}]"));
        // 1 − A = 2A + A², B = 2A/2, and D = A²/2, each mole of which took two of A.
        double a = (Math.sqrt(13) - 3) / 2;
        assertThat(run.number("/models/cstr/yield/B")).isCloseTo(a, within(1e-9));
        assertThat(run.number("/models/cstr/yield/D")).isCloseTo(a * a, within(1e-9));
        assertThat(run.number("/models/cstr/selectivity/D")).isCloseTo(a * a / (1 - a), within(1e-9));
    }

    @Test
    void aYieldThatTheEquationsDoNotDefineIsRefused() {
        String twoRoutes = "{'equation': 'A -> B', 'k': 1}, {'equation': '2 A -> B', 'k': 1}";
        Run.scenario(inTank(twoRoutes, "'yield': {'product': 'B', 'reactant': 'A'}"))
                .assertRefused("different stoichiometry", "\"factor\"");
        Run.scenario(inTank(VAN_DE_VUSSE, "'yield': {'product': 'C', 'reactant': 'B'}"))
                .assertRefused("yield.reactant", "not fed");
        Run.scenario(inTank(VAN_DE_VUSSE, "'yield': {'product': 'E', 'reactant': 'A'}"))
                .assertRefused("yield.product", "A, B, C, D");
    }

    @Test
    void aModelOutsideTheLimitingPairIsPointedOutEvenIfThePairIsNotListed() {
        // The rate of substrate inhibition is concave and then convex, so the pair bounds nothing.
        String scenario = inTank(
                "{'equation': 'A -> B', 'rate': '16*A/(1+7*A)^2'}", "'models': [{'type': 'consecutive', 'age': 0.25}]");
        assertThat(Run.scenario(scenario)
                        .json()
                        .at("/models/consecutive/outsidePair")
                        .asBoolean())
                .isTrue();
        assertThat(Run.withInput(scenario, "run", "-").out()).contains("consecutive lies outside");
        Run bounded = model("{'type': 'consecutive', 'age': 0.25}");
        assertThat(bounded.json().at("/models/consecutive/outsidePair").toString())
                .isEqualTo("false");
    }
}
