package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.kinetics.Reaction;
import retort.rtd.Compartments;
import retort.rtd.StirredTank;

class SeparateInletsTest {
    private static final List<Feed> FEEDS = List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0)));
    private static final ReactorProblem SECOND_ORDER =
            ReactorProblem.of(List.of(Reaction.of("A + B -> C", 6)), FEEDS, new StirredTank(1));

    private static final Compartments TWO_TANKS = new Compartments(
            List.of(new Compartments.Tank("first", 1), new Compartments.Tank("second", 2)),
            List.of(
                    new Compartments.Flow("inlet", "first", 1),
                    new Compartments.Flow("first", "second", 1),
                    new Compartments.Flow("inlet", "second", 1),
                    new Compartments.Flow("second", "outlet", 2)));

    @Test
    void eachFeedReactsOnlyWhereItFlows() {
        ReactorProblem problem =
                ReactorProblem.of(List.of(Reaction.of("A -> P", 1), Reaction.of("B -> Q", 1)), FEEDS, TWO_TANKS);
        ReactorResult result = new Network(List.of(new Network.Inlet(0, "first", 1), new Network.Inlet(1, "second", 1)))
                .solve(problem);
        // Each tank halves what enters it.
        assertThat(result.outlet().conversion("A")).isCloseTo(0.75, within(1e-13));
        assertThat(result.outlet().conversion("B")).isCloseTo(0.5, within(1e-13));
        assertThat(result.units().get(0).outlet().concentration("B")).isCloseTo(0, within(1e-15));
    }

    @Test
    void inletsThatDisagreeWithTheFlowsAreRefused() {
        Network network = new Network(List.of(new Network.Inlet(0, "first", 1), new Network.Inlet(1, "first", 1)));
        assertThatThrownBy(() -> network.solve(SECOND_ORDER.withRtd(TWO_TANKS))).hasMessageContaining("first");
    }

    @Property(tries = 8, seed = "1")
    void theGridHasTheRtdOfAStirredTank(
            @ForAll @IntRange(min = 1, max = 4) int streams,
            @ForAll @DoubleRange(min = 0.01, max = 1) double withdrawal) {
        ReactorProblem inert =
                ReactorProblem.of(List.of(), FEEDS, new StirredTank(2)).withTolerance(1e-6);
        List<Double> times = List.of(0.1, 1.0, 6.0);
        TimeCourse step = new AsbjornsenGrid(streams, withdrawal)
                .respond(inert, new Start.Filled(Map.of(), OptionalDouble.empty()), times);
        for (int k = 0; k < times.size(); k++) {
            assertThat(step.outlets().get(k).concentration("A"))
                    .isCloseTo(-Math.expm1(-times.get(k) / 2), within(1e-6));
        }
    }

    @Test
    void theGridRunsFromTheIdealTankToFeedsThatNeverMeet() {
        // In one tank X/(1 − X)² = 6 at X = 2/3. The grid keeps a share of about 5 × withdrawal apart.
        assertThat(new AsbjornsenGrid(3, 1e-8).solve(SECOND_ORDER).outlet().conversion("A"))
                .isCloseTo(2.0 / 3, within(1e-6));
        assertThat(new AsbjornsenGrid(3, 1).solve(SECOND_ORDER).outlet().conversion("A"))
                .isCloseTo(0, within(1e-14));
    }
}
