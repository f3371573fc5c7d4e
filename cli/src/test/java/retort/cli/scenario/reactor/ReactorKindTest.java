package retort.cli.scenario.reactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import retort.cli.Run;

class ReactorKindTest {
    private static final String TANK = "'feed': {'A': 1}, 'rtd': {'type': 'cstr', 'tau': 1}";

    private static String scenario(String reactions, String rest) {
        return "{'kind': 'reactor', 'reactions': [" + reactions + "], " + rest + "}";
    }

    private static Run run(String reactions, String rest) {
        return Run.scenario(scenario(reactions, rest));
    }

    private static String table(String reactions, String rest) {
        return Run.withInput(scenario(reactions, rest), "run", "-").out().replaceAll("\\s+", " ");
    }

    @Test
    void theFirstExampleGivesFoglersConversions() {
        Run run = Run.example("first-reactor.json");
        // The book gives two digits.
        assertThat(run.number("/models/segregated/conversion/A")).isCloseTo(0.61, within(0.005));
        assertThat(run.number("/models/maximum-mixedness/conversion/A")).isCloseTo(0.56, within(0.005));
    }

    @Test
    void unitsAreConverted() {
        // k·c₀·τ = 0.2 × 0.5 × 60 = 6, and X/(1 − X)² = 6 at X = 2/3.
        Run run = run(
                "{'equation': 'A -> B', 'k': '0.2 L/(mol*s)', 'orders': {'A': 2}}",
                "'feed': {'A': '500 mol/m^3'}, 'rtd': {'type': 'cstr', 'tau': '1 min'},"
                        + " 'units': {'time': 'h', 'concentration': 'mol/L'}");
        assertThat(run.number("/models/cstr/outlet/A")).isCloseTo(0.5 / 3, within(1e-12));
    }

    @Test
    void aFormulasParametersAreConverted() {
        // 1 − S = S/(0.5 + S) at S = 1/2.
        Run run = run(
                "{'equation': 'S -> P', 'rate': 'V*S/(Km+S)'}",
                "'parameters': {'V': '60 mol/(L*h)', 'Km': '500 mmol/L'}, 'feed': {'S': '1 mol/L'},"
                        + " 'rtd': {'type': 'cstr', 'tau': '60 s'}");
        assertThat(run.number("/models/cstr/conversion/S")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void bothFormsOfArrheniusAndAFormulaAgree() {
        double k = 1e6 * Math.exp(-4e4 / (8.314462618 * 350));
        String atReference = "" + 1e6 * Math.exp(-4e4 / (8.314462618 * 298.15));
        for (String rate : List.of(
                "'k': {'factor': 1e6, 'activationEnergy': '40 kJ/mol'}",
                "'k': {'value': " + atReference + ", 'at': '25 degC', 'activationEnergy': 4e4}",
                "'rate': '1e6*exp(-4e4/(8.314462618*T))*A'")) {
            Run run = run("{'equation': 'A -> B', " + rate + "}", TANK + ", 'temperature': 350");
            assertThat(run.number("/models/cstr/outlet/A")).isCloseTo(1 / (1 + k), within(1e-12));
        }
    }

    @Test
    void aFastReversibleStepSitsAtEquilibriumBesideASlowOne() {
        // B = 3A, and 1 = A + B + B.
        Run run = run("{'equation': 'A <=> B', 'k': 1e12, 'K': 3}, {'equation': 'B -> C', 'k': 1}", TANK);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.number("/models/cstr/outlet/A")).isCloseTo(1.0 / 7, within(1e-10));
    }

    @Test
    void aCooledTankClosesItsEnergyBalance() {
        // Half reacts: 2(T − 300) = 0.5 × 100 − 3(T − 290).
        Run run = run(
                "{'equation': 'A -> B', 'k': 1, 'heatOfReaction': -100}",
                TANK + ", 'temperature': 300, 'energy': {'type': 'cooled', 'heatCapacity': 2,"
                        + " 'wallCoefficient': 3, 'coolantTemperature': 290}, 'models': ['cstr', 'network', 'segregated', 'maximum-mixedness',"
                        + " {'type': 'consecutive', 'age': 0.5}, {'type': 'parallel', 'age': 0.5}, {'type': 'iem', 'exchangeRate': 1},"
                        + " {'type': 'two-environment', 'transferRate': 1}, {'type': 'coalescence', 'frequency': 1, 'particles': 5000}]");
        assertThat(run.number("/models/coalescence/temperature"))
                .isCloseTo(304, within(4 * run.number("/models/coalescence/standardError/temperature")));
        for (String model : List.of(
                "cstr",
                "network",
                "segregated",
                "maximum-mixedness",
                "consecutive",
                "parallel",
                "iem",
                "two-environment")) {
            assertThat(run.number("/models/" + model + "/temperature")).isCloseTo(304, within(1e-5));
        }
    }

    @Test
    void thePairAreCalledBoundsOnlyWhereTheyAre() {
        assertThat(table("{'equation': '2 A -> B', 'k': 5}", TANK))
                .contains("every other state of mixing lies between");
        assertThat(table("{'equation': 'A -> B', 'rate': '16*A/(1+7*A)^2'}", TANK))
                .contains("need not lie between");
        assertThat(table("{'equation': '2 A -> B', 'k': 5}, {'equation': 'B -> C', 'k': 1}", TANK))
                .contains("need not lie between");
        assertThat(table("{'equation': 'A -> B', 'k': 1}", TANK)).contains("does not matter", "50%");
    }

    @Test
    void oneModelsFailureKeepsTheOthersResults() {
        // The batch blows up at t = 2, which plug flow never reaches.
        Run run = run("{'equation': '2 A -> 3 A', 'k': 0.5}", TANK + ", 'models': ['pfr', 'segregated']");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.number("/models/pfr/outlet/A")).isCloseTo(2, within(1e-6));
        assertThat(run.err()).contains("segregated", "2 A -> 3 A");
    }

    @Test
    void badInputIsRefusedWithItsPlaceAndCause() {
        run("{'equation': \"A + -> B\", 'k': 1}", TANK).assertRefused(":1:53:", "expected a species");
        run("{'equation': 'A -> B', 'rate': 'kk*A'}", TANK + ", 'parameters': {'k': 1}")
                .assertRefused("reactions[0].rate", "did you mean \"k\"");
        run("{'equation': 'a -> B', 'k': 1}", TANK).assertRefused("letter case");
        run("{'equation': 'A <=> B', 'k': 1}", TANK).assertRefused("kReverse");
        run("{'equation': 'A -> B', 'k': 1, 'K': 2}", TANK).assertRefused("<=>");
        run("{'equation': 'A -> B', 'k': 1, 'orders': {'C': 1}}", TANK).assertRefused("orders.C");
        run("{'equation': 'A -> B', 'k': '1 L/(mol*s)'}", TANK).assertRefused("reactions[0].k");
        run("{'equation': 'A -> B', 'k': {'factor': 1, 'activationEnergy': 5e4}}", TANK)
                .assertRefused("temperature");
        run("{'equation': 'A -> B', 'k': 1}", TANK + ", 'models': ['cstr', 'cstr']")
                .assertRefused("models[1]", "name");
        run("{'equation': 'A -> B', 'rate': '2*A'}", "'feed': {'A': 1}, 'rtd': {'type': 'cstr', 'tau': '5 min'}")
                .assertRefused("units");
    }

    @Test
    void numbersThatLookLikeOtherUnitsAreQuestioned() {
        Run run =
                run("{'equation': 'A -> B', 'k': {'factor': 1, 'activationEnergy': 80}}", TANK + ", 'temperature': 25");
        assertThat(run.err()).contains("25 degC", "80 kJ/mol");
    }
}
