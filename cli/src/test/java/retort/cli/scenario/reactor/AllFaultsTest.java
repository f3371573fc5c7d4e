package retort.cli.scenario.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import retort.cli.Run;

/** {@code check} lists every fault of a reactor scenario at once, and none that only follows from another. */
class AllFaultsTest {
    private static final Pattern PLACE = Pattern.compile("(?m)^\\S[^\\n]*?:\\d+:\\d+: (\\S+): ");
    private static final String SOUND =
            "reactions: [{equation: 'A -> B', k: 1}], feed: {A: 1}, rtd: {type: 'cstr', tau: 1}";

    private static Run check(String fields) {
        return Run.withInput("{kind: 'reactor', " + fields + "}", "check", "-");
    }

    /** Returns the field of each fault. */
    private static List<String> faults(String fields) {
        Run run = check(fields);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        return PLACE.matcher(run.err()).results().map(match -> match.group(1)).toList();
    }

    @Test
    void everyPartIsHeard() {
        assertThat(faults("""
                units: {time: 'min', concentration: 'mol/L'},
                feeds: [{fraction: 0.5, composition: {A: '1 min'}}, {fraction: 0.4, composition: {B: 1}}],
                reactions: [{equation: 'A + B <=> C', k: '1 1/s', heatOfReaction: '5 K'},
                            {equation: 'C -> D', rate: 'x*C + y', heatOfReaction: 0}],
                energy: {type: 'adiabatic', heatCapacity: 1},
                rtd: {type: 'parallel', branches: [{fraction: 0.3, rtd: {type: 'cstr', tau: 1}}]},
                models: ['iem', 'asbjornsen', 'pfr', 'pfr'],
                yield: {product: 'E', reactant: 'A'},
                dynamics: {initial: {Z: 1}, times: [2, 1]}
                """))
                .containsExactlyInAnyOrder(
                        "feeds[0].composition.A",
                        "feeds",
                        "reactions[0].k",
                        "reactions[0]",
                        "reactions[0].heatOfReaction",
                        "reactions[1].rate",
                        "reactions[1].rate",
                        "energy",
                        "rtd.branches",
                        "models[0]",
                        "models[3]",
                        "yield.product",
                        "dynamics.initial.Z",
                        "dynamics.times[1]");
    }

    @Test
    void aBadEquationDoesNotMakeItsSpeciesUnknownElsewhere() {
        assertThat(faults("""
                feed: {A: 1}, rtd: {type: 'cstr', tau: 1}, models: ['iem'],
                reactions: [{equation: 'A > B', k: 1}, {equation: 'C -> D', rate: 'B*C'}, {equation: 'A -> C'}],
                yield: {product: 'B', reactant: 'A'}, dynamics: {initial: {B: 1}}
                """)).containsExactlyInAnyOrder("reactions[0].equation", "reactions[2]", "models[0]");
    }

    @Test
    void aNumberOutOfRangeHidesNothing() {
        assertThat(faults("""
                feed: {A: -1}, rtd: {type: 'cstr', tau: -1}, temperature: -5, models: ['iem', 'plug'],
                reactions: [{equation: 'A -> B', k: -1}, {equation: 'B -> C', k: 1, orders: {b: 2}}]
                """))
                .containsExactlyInAnyOrder(
                        "feed.A",
                        "rtd.tau",
                        "temperature",
                        "models[0]",
                        "models[1]",
                        "reactions[0].k",
                        "reactions[1].orders.b");
    }

    @Test
    void theOutputsOfAStudyAreCheckedWithoutSolving() {
        assertThat(faults(SOUND + ", design: {vary: 'rtd.tau', between: [1, 9], target: {'conversion.B': 0.9},"
                        + " minimize: 'volume', constraints: {temperature: {max: 400}}}"))
                .hasSize(3);
        check(SOUND + ", calibrate: {estimate: 'reactions[0].k', measurements: [{observed: {'outlet.a': 0.5}}]}")
                .assertRefused("did you mean \"outlet.A\"");
        check(SOUND + ", bestRtd: {output: 'segregation'}").assertRefused("must be an outlet concentration");
    }

    @Test
    void aStudyIsHeardBesideItsReactor() {
        assertThat(faults(SOUND + ", models: ['iem'], design: {vary: 'rtd.tau', between: [1, 1]}"))
                .containsExactlyInAnyOrder("models[0]", "design.between", "design");
    }

    @Test
    void aSpeciesThatOnlyLooksLikeTheFedOneIsRefused() {
        check("reactions: [{equation: 'H₂O₂ → H₂O + ½O₂', k: 1}], feed: {H2O2: 1}, rtd: {type: 'cstr', tau: 1}")
                .assertRefused("did you mean \"H2O2\"");
    }

    @Test
    void aNameOfMoreThan200CharactersIsRefused() {
        String name = "x".repeat(201);
        assertThat(faults("reactions: [{equation: 'A -> " + name + "', k: 1}], feed: {" + name + ": 1},"
                        + " rtd: {type: 'cstr', tau: 1}, models: [{type: 'pfr', name: '" + name + "'}]"))
                .containsExactlyInAnyOrder("feed", "reactions[0].equation", "models[0]");
    }
}
