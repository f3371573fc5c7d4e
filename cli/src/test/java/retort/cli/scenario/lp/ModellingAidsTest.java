package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static retort.cli.scenario.lp.LpKindTest.assertNumber;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

class ModellingAidsTest {
    @Test
    void theLeastSumOfDistancesIsAtTheMedian() {
        Run run = Run.scenario("{'kind': 'lp', 'minimize': 'abs(x - 1) + |x - 4| + abs(x - 9)'}");
        assertNumber(run, "/variables/x/value", 4);
        assertNumber(run, "/objective", 8);
        assertThat(run.json().at("/variables").size()).isEqualTo(1);
    }

    @Test
    void theLeastLargestDistanceIsAtTheMiddle() {
        Run run = Run.scenario("{'kind': 'lp', 'minimize': 'max(|x - 1|, |x - 4|, |x - 9|)'}");
        assertNumber(run, "/variables/x/value", 5);
        assertNumber(run, "/objective", 4);
    }

    @Test
    void theActivityOfASlackRowIsTheExpressionsOwnValue() {
        Run run = Run.scenario(
                "{'kind': 'lp', 'maximize': 'min(x, 2 y)', 'constraints': {'sum': 'x + y <= 9', 'gap': 'abs(x - y) <= 7'}}");
        assertNumber(run, "/objective", 6);
        assertNumber(run, "/constraints/gap/activity", 3);
        assertNumber(run, "/constraints/gap/slack", 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(x) >= 1",
                "abs(x) = 1",
                "max(x, y) >= 1",
                "min(x, y) <= 1",
                "y - abs(x) <= 1",
                "max(min(x, y), 1) <= 2"
            })
    void whatIsNotConvexIsRefusedWithTheReason(String constraint) {
        Run.scenario("{'kind': 'lp', 'minimize': 'x + y', 'constraints': {'c': '" + constraint + "'}}")
                .assertRefused("constraints.c", "does not stay linear", "integer variables");
    }

    @Test
    void casesPastTheLimitAreRefused() {
        Run.scenario("{'kind': 'lp', 'minimize': '" + "|x| + ".repeat(10_001) + "1'}")
                .assertRefused("the limit is 20,000");
    }

    @Test
    void turningTheSenseRoundIsCheckedToo() {
        Run.scenario("{'kind': 'lp', 'minimize': 'abs(x)'}", "--maximize").assertRefused("does not stay linear");
    }

    /** Each unit of x past 4 earns 3, so the limit gives way to a penalty below that, up to the bound of 10. */
    @ParameterizedTest
    @CsvSource({"2, 18, 6", "5, 12, 0"})
    void aSoftConstraintGivesWayWhenThatPays(double penalty, double objective, double violation) {
        Run run = Run.scenario("{'kind': 'lp', 'maximize': '3 x', 'bounds': {'x': [0, 10]},"
                + " 'constraints': {'c': {'expression': 'x = 4', 'penalty': " + penalty + "}}}");
        assertNumber(run, "/objective", objective);
        assertNumber(run, "/constraints/c/violation", violation);
        assertNumber(run, "/constraints/c/activity", 4 + violation);
    }
}
