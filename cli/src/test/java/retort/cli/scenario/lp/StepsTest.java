package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;

class StepsTest {
    private static String text(Run run, String pointer) {
        return run.json().at(pointer).asString();
    }

    /** Tsai (1968), part II, examples 1 and 2. */
    @ParameterizedTest
    @CsvSource({"tsai-batch-units.json, 74000/3", "tsai-five-processes.json, 8305/27"})
    void tsaisOptimaComeOutAsFractions(String example, String optimum) {
        assertThat(text(Run.example(example, "--steps"), "/steps/objective")).isEqualTo(optimum);
    }

    /** Beale (1955): the first basis returns after six pivots, and the optimum is −1/20. */
    @Test
    void bealesExampleCyclesUnderDantzigsRuleAndEndsUnderBlands() {
        Run dantzig = Run.example("beale-cycling.json", "--steps");
        assertThat(text(dantzig, "/steps/outcome")).isEqualTo("cycling");
        assertThat(dantzig.json().at("/steps/tableaux/6/basis"))
                .isEqualTo(dantzig.json().at("/steps/tableaux/0/basis"));
        assertThat(text(Run.example("beale-cycling.json", "--steps", "--rule", "bland"), "/steps/objective"))
                .isEqualTo("-1/20");
    }

    /** Pike's example 3-6, whose basis [1 1; 1 5] has the inverse [5 −1; −1 1]/4. */
    @Test
    void bigMStaysASymbolAndTheStepsEndWithTheInverse() {
        String steps = Run.of("run", Run.ROOT.resolve("examples/what-if.json"), "--big-m")
                .out()
                .replaceAll(" +", " ");
        assertThat(steps)
                .containsSubsequence(
                        "a_c2 | 1 [5] 1 0 -1 1 | 20 4",
                        "c - z | 2+M 1+5M 1+M 0 -M 0 | z = -20M",
                        "x2 enters, and a_c2 leaves",
                        "z = 35/2",
                        "x1 | 5/4 -1/4",
                        "x2 | -1/4 1/4",
                        "c1 = 9/4, c2 = -1/4");
    }

    @Test
    void twoPhasesAreNamed() {
        assertThat(Run.example("what-if.json", "--steps").json().findValuesAsString("stage"))
                .startsWith("phase-one")
                .endsWith("phase-two");
    }

    @Test
    void aLargeModelIsDeclined() {
        Run.example("pike-refinery.json", "--steps").assertRefused("too large to read", "15 in 30");
    }

    @Test
    void aDependentEquationIsNamed() {
        Run run = Run.scenario(
                "{'kind': 'lp', 'maximize': 'x', 'constraints': {'a': 'x + y = 2', 'b': 'y + z = 3', 'total': 'x + 2 y + z = 5'}}",
                "--report",
                "bases");
        assertThat(run.number("/bases/rank")).isEqualTo(2);
        assertThat(text(run, "/bases/redundantRows/0")).isEqualTo("total");
        assertThat(run.json().at("/bases/feasible").findValuesAsString("x")).containsExactlyInAnyOrder("0", "2");
    }

    /** Pike's examples 3-2 and 3-3. */
    @Test
    void twoVariablesGetAPictureOfThePath(@TempDir Path folder) {
        Run run = Run.example("two-variables.json", "--report", "bases", "--out", folder);
        assertThat(run.json().at("/bases/feasible").findValuesAsString("objective"))
                .containsExactlyInAnyOrder("0", "2", "7", "10", "8", "5");
        assertThat(folder.resolve("feasible-region.svg"))
                .content()
                .containsSubsequence("(0, 0)", "(0, 1)", "(1, 3)", "(2, 4)")
                .contains("objective = 10");
    }
}
