package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static retort.cli.scenario.lp.LpKindTest.assertNumber;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;
import tools.jackson.databind.JsonNode;

/** The examples are Pike's, Optimization for Engineering Systems, chapter 3. */
class PostOptimalTest {
    @ParameterizedTest
    @CsvSource({
        "less c1, true, 6.25", // Example 3-7
        "new prices, false, 32.5", // Example 3-8
        "leaner x3, false, 40", // x3 = 40 uses all of c1.
        "new x4, false, 20", // x2 = x4 = 10/3
        "cap on x4, false, 19" // x1 = x2 = 3, x4 = 2
    })
    void eachChangeSaysWhetherTheBasisStays(String change, boolean stays, double objective) {
        Run run = Run.example("what-if.json");
        assertNumber(run, "/objective", 17.5);
        assertNumber(run, "/whatIf/" + change + "/objective", objective);
        assertThat(run.json().at("/whatIf/" + change + "/basisStaysOptimal").booleanValue())
                .isEqualTo(stays);
    }

    @Test
    void example39IsBuiltUpByItsLastVariableAndRow() {
        Run run = Run.scenario("""
                {'kind': 'lp', 'minimize': 'x1 - 3 x2',
                 'constraints': {'c1': '3 x1 - x2 <= 7', 'c2': '-2 x1 + 4 x2 <= 12'},
                 'whatIf': {'variable': {'variables': {'x5': {'cost': 2, 'coefficients': {'c1': 2}}}},
                            'row': {'after': 'variable', 'constraints': {'c3': '-4 x1 + 3 x2 + 8 x5 <= 10'}}}}""");
        assertNumber(run, "/whatIf/variable/variables/x5/reducedCost", 2.4);
        assertNumber(run, "/whatIf/row/constraints/c3/slack", 11);
        assertNumber(run, "/whatIf/row/objective", -11);
        assertNumber(run, "/whatIf/row/iterations", 0);
        assertThat(run.json().findValues("basisStaysOptimal")).hasSize(2).allMatch(JsonNode::booleanValue);
    }

    @Test
    void aChangeThatLeavesNoFeasiblePointNamesItsConflict() {
        Run run = Run.example("what-if.json", "--set", "whatIf={\"starved\": {\"rhs\": {\"c1\": 3}}}");
        assertThat(run.exit()).isZero();
        assertThat(run.json().at("/whatIf/starved/conflict").toString()).contains("c1", "c2");
    }

    /** B alone at 2 a unit up to 48 hours; both at 7/16 up to 144, where A meets its bound; then nothing more. */
    @Test
    void theObjectiveIsPiecewiseLinearInARightHandSide(@TempDir Path folder) {
        Run run = Run.scenario(LpKindTest.MOTORS, "--set", "parametric.rhs=processing", "--out", folder);
        assertThat(run.json().at("/parametric/0/pieces").size()).isEqualTo(3);
        assertNumber(run, "/parametric/0/pieces/0/from", 0);
        assertNumber(run, "/parametric/0/pieces/0/slope", 2);
        assertNumber(run, "/parametric/0/breakpoints/0", 48);
        assertNumber(run, "/parametric/0/breakpoints/1", 144);
        assertNumber(run, "/parametric/0/pieces/2/objectiveTo", 138);
        assertThat(folder.resolve("parametric-rhs-processing.svg")).content().contains("breakpoints");
    }

    /** The optimum moves from (0, 24) to (10, 20) to (20, 0). */
    @Test
    void andInACost() {
        Run run = Run.scenario(LpKindTest.MOTORS, "--set", "parametric={\"cost\": \"A\", \"from\": 0, \"to\": 10}");
        assertNumber(run, "/parametric/0/breakpoints/0", 1.6);
        assertNumber(run, "/parametric/0/breakpoints/1", 8);
        assertNumber(run, "/parametric/0/pieces/2/objectiveTo", 200);
    }
}
