package retort.cli.scenario.reactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

class NetworkScenarioTest {
    private static final String FIRST_ORDER =
            "{'kind': 'reactor', 'reactions': [{'equation': 'A -> B', 'k': 1}], 'models': ['network'], ";
    private static final String FED = FIRST_ORDER + "'feed': {'A': 1}, ";
    private static final String TANKS = "name,volume\nfirst,2\nsecond,6\n";
    private static final String FLOWS = "from,to,rate\ninlet,first,2\nfirst,second,2\nsecond,outlet,2\n";

    @TempDir
    Path folder;

    private Run fromTables(String tanks, String flows, String more) throws IOException {
        Files.writeString(folder.resolve("tanks.csv"), tanks);
        Files.writeString(folder.resolve("flows.csv"), flows);
        String scenario = FED + more + "'rtd': {'type': 'compartments', 'tanks': 'tanks.csv', 'flows': 'flows.csv'}}";
        return Run.of("run", Files.writeString(folder.resolve("s.json"), scenario.replace('\'', '"')), "--json");
    }

    private static String withInlets(String feeds, String secondSource) {
        return FIRST_ORDER + "'feeds': " + feeds + ", 'rtd': {'type': 'compartments', 'tanks': {'a': 1, 'b': 4},"
                + " 'flows': [{'from': 'rich', 'to': 'a', 'rate': 1}, {'from': 'a', 'to': 'b', 'rate': 1},"
                + " {'from': '" + secondSource
                + "', 'to': 'b', 'rate': 3}, {'from': 'b', 'to': 'outlet', 'rate': 4}]}}";
    }

    @Test
    void tanksAndFlowsComeFromTables() throws IOException {
        Run run = fromTables(TANKS, FLOWS.replace("second,outlet", "Second,outlet"), "");
        assertThat(run.number("/models/network/units/first/outlet/A")).isCloseTo(0.5, within(1e-13));
        assertThat(run.number("/models/network/outlet/A")).isCloseTo(0.125, within(1e-13));
    }

    @Test
    void tablesMayBeAsASpreadsheetSavesThem() throws IOException {
        Run run = fromTables(
                "Zones from CFD\r\n\r\nTank;Volume (m^3)\r\n1;0,0020\r\n2;0,0060\r\n",
                "From;To;Flow (L/h)\r\nInlet;1;120\r\n1;2;120\r\n\r\n2;OUTLET;120\r\n",
                "'units': {'time': 'min', 'concentration': 'mol/L'}, ");
        assertThat(run.number("/models/network/outlet/A")).isCloseTo(0.125, within(1e-13));
    }

    @Test
    void aFaultInATableNamesTheTankAndTheRow() throws IOException {
        fromTables(TANKS, FLOWS.replace("second,outlet,2", "second,outlet,3"), "")
                .assertRefused("tanks.csv:3", "\"second\" does not balance");
        fromTables(TANKS + "idle,1\n", FLOWS, "").assertRefused("tanks.csv:4", "\"idle\" is not reached");
        fromTables(TANKS, FLOWS + "first,third,1\n", "").assertRefused("flows.csv:5", "no tank \"third\"");
        fromTables(TANKS.replace("6", "six"), FLOWS, "").assertRefused("tanks.csv:3", "must be a number");
        fromTables(TANKS + "x,1\n".repeat(20_000), FLOWS, "").assertRefused("tanks.csv", "too large");
    }

    @Test
    void namedFeedsEnterTheirOwnCompartments() {
        String feeds = "[{'name': 'rich', 'composition': {'A': 4}}, {'name': 'water', 'composition': {}}]";
        // A passes both tanks, and each halves it.
        assertThat(Run.scenario(withInlets(feeds, "water")).number("/models/network/conversion/A"))
                .isCloseTo(0.75, within(1e-13));
        Run.scenario(withInlets(feeds, "inlet")).assertRefused("flows[2]", "which feed");
        Run.scenario(withInlets(feeds.replace("'name': 'rich',", "'name': 'rich', 'fraction': 0.5,"), "water"))
                .assertRefused("feeds[0].fraction", "0.25");
    }

    @Test
    void anRtdThatIsNoEquipmentIsRefusedAtTheModel() {
        Run.scenario(FED + "'rtd': {'type': 'tanks-in-series', 'n': 2.5, 'tau': 1}}")
                .assertRefused("models[0]", "fractional");
        Run.example("first-reactor.json", "--set", "models=[\"network\"]").assertRefused("measured");
    }

    @Test
    void dynamicsFollowAStepInEveryModelThatHasThem() {
        Run run = Run.scenario(
                FED + "'rtd': {'type': 'cstr', 'tau': 1}, 'dynamics': {'previousFeed': {'A': 3}, 'times': [0, 0.5]}}",
                "--set",
                "models=[\"cstr\", \"pfr\", \"segregated\", {\"type\": \"iem\", \"exchangeRate\": 1}]");
        for (String model : List.of("cstr", "segregated")) {
            assertThat(run.number("/models/" + model + "/dynamics/1/outlet/A"))
                    .isCloseTo(0.5 + Math.exp(-1), within(2e-6));
        }
        assertThat(run.number("/models/pfr/dynamics/1/outlet/A")).isCloseTo(3 * Math.exp(-1), within(2e-6));
        assertThat(run.err()).contains("iem: this model has no dynamics");
    }

    @Test
    void theTwoMethodsForFluctuatingFlowsAgree() {
        Run run = Run.example("network-fluctuating.json");
        assertThat(run.number("/models/simulated/conversion/A"))
                .isCloseTo(
                        run.number("/models/moments/conversion/A"),
                        within(3 * run.number("/models/simulated/standardError/conversion/A")));
        assertThat(run.number("/models/simulated/variance/conversion/A")
                        / run.number("/models/moments/variance/conversion/A"))
                .isCloseTo(1, within(0.05));
        Run.example("network-fluctuating.json", "--set", "rtd.patterns.calm[0].rate=2")
                .assertRefused("rtd.patterns.calm", "\"main\" does not balance");
    }

    @Test
    void theIgnitionCurveHasOneUnstableBranchBetweenItsFolds() throws IOException {
        // (1 − A)(1 + 20A)² = kA has three roots for k from 75.8 to 122.2.
        String scenario = "{'kind': 'reactor', 'reactions': [{'equation': 'A -> B', 'rate': 'k*A/(1+20*A)^2'}],"
                + " 'parameters': {'k': 1}, 'feed': {'A': 1}, 'rtd': {'type': 'cstr', 'tau': 1}, 'models': ['cstr'],"
                + " 'sweep': {'parameters.k': {'from': 60, 'to': 140, 'points': 9}}}";
        assertThat(Run.scenario(scenario, "--out", folder.resolve("out")).exit())
                .isZero();
        assertThat(Files.readString(folder.resolve("out/ignition-cstr.svg"))).contains("stroke-dasharray");
        List<Double> unstable = Files.readAllLines(folder.resolve("out/ignition-cstr.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells.length == 3 && cells[0].equals("unstable"))
                .map(cells -> Double.valueOf(cells[1]))
                .distinct()
                .toList();
        assertThat(unstable).containsExactlyInAnyOrder(80.0, 90.0, 100.0, 110.0, 120.0);
    }
}
