package retort.cli.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;

class PlanKindTest {
    /** Two units in a row, each able to take 10. A unit of feed earns 5 − 1. */
    private static final String CHAIN = """
            {'kind': 'plan', 'purchases': {'ore': {'price': 1}},
             'processUnits': {'mill': {'capacity': 10, 'feeds': {'ore': {'yields': {'powder': 1}}}},
                              'kiln': {'capacity': 10, 'feeds': {'powder': {'yields': {'lime': 1}}}}},
             'products': {'lime': {'price': 5}}}""";

    private static void assertNumber(Run run, String pointer, double expected) {
        // The recorded answers have ten digits or more.
        assertThat(run.number(pointer)).as(pointer).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }

    /** The answers are those of GLPK and HiGHS for the same plant written as rows, in examples/refinery.mps. */
    @Test
    void pikesRefinery(@TempDir Path folder) {
        Run run = Run.example("refinery-plan.json", "--out", folder);
        assertNumber(run, "/objective", 701823.4275);
        assertNumber(run, "/processUnits/reformer/throughput", 23700);
        assertNumber(run, "/products/premium/qualities/octane", 93);
        assertNumber(run, "/limits/processUnits.still.capacity/worth", 8.154156675);
        assertNumber(run, "/limits/products.fuel oil.min/worth", 40.32 - 13.14);
        assertNumber(run, "/limits/processUnits.reformer.capacity/worth", 0);
        assertThat(folder.resolve("flowsheet.svg")).content().contains(">cracker<", ">23,700 of 25,000<");
    }

    @Test
    void yieldsThatLookLikePercentagesAreWarnedOf() {
        String byProduct = CHAIN.replace("{'powder': 1}", "{'powder': 90, 'lime': 10}");
        assertThat(Run.scenario(byProduct).err()).contains("Yields of \"mill\" add up to about 100");
        assertThat(Run.scenario(CHAIN).err()).isEmpty();
    }

    @Test
    void aLooserQualityIsWorthWhatSolvingAgainGives() {
        Run run = Run.example("refinery-plan.json");
        Run looser = Run.example("refinery-plan.json", "--set", "products.premium.qualities.octane.min=92.9999");
        // The profit is curved in a quality, by about a sixth per octane number.
        assertThat((looser.number("/objective") - run.number("/objective")) / 1e-4)
                .isCloseTo(run.number("/limits/products.premium.qualities.octane.min/worth"), withinPercentage(0.01));
    }

    /** Both are from Espinosa's notes on optimization in chemical engineering (2025), solved as rows by GLPK and HiGHS. */
    @Test
    void theOilBlendAndTheFluxBalance() {
        Run oil = Run.example("oil-blend-plan.json");
        assertNumber(oil, "/objective", 74870.3703703704);
        assertNumber(oil, "/periods/Jan/storage/veg1/stock", 340.740740740741);
        assertNumber(oil, "/periods/Apr/storage/oil2/stock", 500);

        Run flux = Run.example("flux-balance-plan.json");
        assertNumber(flux, "/objective", 17);
        assertNumber(flux, "/reactions/v8/flux", 14);
    }

    /** The answer is what clp 1.17 gave for the export. */
    @Test
    void aYearOfTwentyCrudesAgreesWithClp(@TempDir Path folder) {
        Path export = folder.resolve("year.mps");
        Run.of("convert", Run.ROOT.resolve("examples/refinery-year-plan.json"), export);
        assertNumber(Run.of("run", export, "--json", "--set", "outputs=[\"objective\"]"), "/objective", 1010408.492);
    }

    @Test
    void enlargingOneOfTwoEqualUnitsInARowGainsNothing() {
        assertThat(Run.scenario(CHAIN).json().at("/bottlenecks")).isEmpty();
        Run run = Run.scenario(CHAIN, "--set", "processUnits.mill.capacity=11");
        assertNumber(run, "/limits/processUnits.kiln.capacity/worth", 4);
        assertThat(run.json().at("/bottlenecks").toString()).isEqualTo("[\"processUnits.kiln.capacity\"]");
    }

    /** 4 are made early at 1 and kept at 1 to sell at 9: 6·4 + 4·7 + 10·8. */
    @Test
    void aBlendCanBeKeptForABetterPrice() {
        Run run = Run.scenario(
                CHAIN,
                "--set",
                "periods=2",
                "--set",
                "products={\"bags\": {\"price\": [5, 9], \"components\": [\"lime\"]}}",
                "--set",
                "storage.bags={\"capacity\": 4, \"cost\": 1}");
        assertNumber(run, "/objective", 132);
        assertNumber(run, "/periods/1/limits/storage.bags.capacity/worth", 3);
    }

    /** The mill takes 10, half of it returned: 5 bought, 5 sold, and 20 of power at 0.25. */
    @Test
    void recyclesAndUtilitiesBalance(@TempDir Path folder) {
        Run run = Run.scenario(
                CHAIN.replace("{'lime': 1}", "{'lime': 0.5, 'ore': 0.5, '<power>': -2}"),
                "--set",
                "purchases.<power>.price=0.25",
                "--out",
                folder);
        assertNumber(run, "/objective", 25 - 5 - 5);
        assertThat(folder.resolve("flowsheet.svg")).content().contains("&lt;power&gt;");
    }

    @Test
    void aReversibleReactionRunsBackwards() {
        Run run = Run.example("flux-balance-plan.json", "--set", "reactions.v2=B <=> A");
        assertNumber(run, "/reactions/v2/flux", -10);
    }

    @Test
    void aPlanWithoutAnOptimumNamesTheLimits() {
        Run infeasible = Run.scenario(CHAIN, "--set", "products.lime.min=12", "--set", "processUnits.kiln.capacity=20");
        assertThat(infeasible.exit()).isEqualTo(3);
        assertThat(infeasible.json().at("/conflict").toString())
                .isEqualTo("[\"processUnits.mill.capacity\",\"products.lime.min\"]");

        Run crossed =
                Run.scenario(CHAIN, "--set", "processUnits.mill.min=11", "--set", "processUnits.kiln.capacity=20");
        assertThat(crossed.json().at("/conflict").toString()).contains("mill.min", "mill.capacity");

        Run unbounded = Run.scenario(CHAIN.replace("'capacity': 10,", ""));
        assertThat(unbounded.exit()).isEqualTo(3);
        assertThat(unbounded.json().at("/unlimited").toString()).contains("purchases.ore", "products.lime");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            processUnits.mill.feeds.ore.yields.dust=0.1 | yields.dust: the stream "dust" is made, but nothing uses it
            products.lime.components=["lim"] | nothing makes it
            purchases.sand.price=1 | nothing uses it
            storage.lim={} | did you mean "lime"
            qualities.lim={} | did you mean "lime"
            products.lime.qualities.purity.min=1 | that quality of "lime" is not given
            purchases.ore.price=[1,2] | The plan has 1 period, but this list has 2
            reactions.slake=lime <=> slurry | "slurry"
            periods=2001 | at most 2000
            """)
    void aPlantThatMakesNoSenseIsBadInput(String change, String cause) {
        Run.scenario(CHAIN, "--set", change).assertRefused(cause);
    }
}
