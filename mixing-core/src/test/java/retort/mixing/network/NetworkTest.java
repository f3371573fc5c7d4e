package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static retort.mixing.network.Problems.outlets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import retort.mixing.Profile;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.SteadyState;
import retort.mixing.UnitState;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.mixing.micromixing.MaximumMixedness;
import retort.rtd.ClosedDispersion;
import retort.rtd.Compartments;
import retort.rtd.Laminar;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

class NetworkTest {
    private static final Reaction SECOND_ORDER = Reaction.of("A -> B", 5, Map.of("A", 2.0));

    private static ReactorResult solve(Rtd rtd, Reaction... reactions) {
        return new Network().solve(Problems.of(rtd, reactions));
    }

    private static double tank(double inlet) {
        return (Math.sqrt(1 + 20 * inlet) - 1) / 10;
    }

    private static double tube(double inlet) {
        return inlet / (1 + 5 * inlet);
    }

    @Test
    void theOrderOfATankAndATubeMatters() {
        ReactorResult tankFirst = solve(new Series(List.of(new StirredTank(1), new PlugFlow(1))), SECOND_ORDER);
        ReactorResult tubeFirst = solve(new Series(List.of(new PlugFlow(1), new StirredTank(1))), SECOND_ORDER);
        assertThat(tankFirst.outlet().concentration("A")).isCloseTo(tube(tank(1)), within(tankFirst.error()));
        assertThat(tubeFirst.outlet().concentration("A")).isCloseTo(tank(tube(1)), within(tubeFirst.error()));
        // Between points the ages vary by 5/48 and 29/48, and among all molecules by 53/48.
        assertThat(tankFirst.segregation()).isCloseTo(5.0 / 53, within(1e-14));
        assertThat(tubeFirst.segregation()).isCloseTo(29.0 / 53, within(1e-14));
        assertThat(tankFirst.units()).extracting(UnitState::name).containsExactly("tank 1", "tube 1");
        for (Profile.Point point : tankFirst.profiles().get(1).points()) {
            double expected = tank(1) / (1 + 5 * tank(1) * (point.position() - 1));
            assertThat(point.fluid().concentration("A")).isCloseTo(expected, within(1e-7));
        }
    }

    @Property(tries = 12, seed = "1")
    void theRecycleReactorIsMaximumMixednessOnItsRtd(
            @ForAll @DoubleRange(min = 0.05, max = 20) double ratio,
            @ForAll @DoubleRange(min = 0.1, max = 10) double tau,
            @ForAll @DoubleRange(min = 0.5, max = 3) double order) {
        ReactorProblem problem = Problems.of(
                new Recycle(ratio, tau), Reaction.of("A -> B", 1, Map.of("A", order)), Reaction.of("A + B -> C", 2));
        ReactorResult loop = new Network().solve(problem);
        ReactorResult mixed = new MaximumMixedness().solve(problem);
        for (String species : problem.species()) {
            assertThat(loop.outlet().concentration(species))
                    .isCloseTo(mixed.outlet().concentration(species), within(loop.error() + mixed.error()));
        }
        assertThat(loop.segregation()).isCloseTo(1 / (1 + 12 * ratio * (1 + ratio)), within(1e-13));
    }

    @Property(tries = 20, seed = "2")
    void firstOrderWithDispersionFollowsWehnerAndWilhelm(
            @ForAll @DoubleRange(min = -2, max = 4) double logPeclet,
            @ForAll @DoubleRange(min = -2, max = 2) double logDamkohler) {
        double pe = Math.pow(10, logPeclet);
        double da = Math.pow(10, logDamkohler);
        double a = Math.sqrt(1 + 4 * da / pe);
        double expected =
                4 * a * Math.exp(-2 * da / (1 + a)) / ((1 + a) * (1 + a) - (1 - a) * (1 - a) * Math.exp(-a * pe));
        ReactorResult result = solve(new ClosedDispersion(pe, 1), Reaction.of("A -> B", da));
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(expected, within(result.error()));
    }

    @Test
    void aZeroOrderReactantRunsOutInsideADispersedTube() {
        ReactorResult result = solve(new ClosedDispersion(20, 1), Reaction.of("A -> B", 3, Map.of("A", 0.0)));
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("B")).isCloseTo(1, within(result.error()));
    }

    @Test
    void laminarFlowMatchesItsClosedFormAndHasNoJ() {
        // Second order: X = Da·(1 − (Da/2)·ln(1 + 2/Da)), from Levenspiel's chapter 15.
        ReactorResult result = solve(new Laminar(1), SECOND_ORDER);
        assertThat(result.outlet().conversion("A")).isCloseTo(5 * (1 - 2.5 * Math.log(1.4)), within(result.error()));
        assertThat(result.segregation()).isNaN();
    }

    @Test
    void firstOrderGivesTheLaplaceTransformOfTheRtd() {
        double loop = 1 / (2 * Math.exp(0.25 * 2) - 1);
        double expected = (0.2 + 0.8 * loop) * Math.exp(-0.5) / 1.6;
        ReactorResult result = solve(Problems.nested(), Reaction.of("A -> B", 2));
        assertThat(result.outlet().concentration("A")).isCloseTo(expected, within(result.error()));
    }

    @Test
    void tanksSideBySideAreSegregatedOnlyByTheirSizes() {
        // Half the flow each to τ = 1 and 3: the ages vary by 3/4 between the tanks, and by 7 within them.
        Rtd pair = new Parallel(
                List.of(new Parallel.Branch(0.5, new StirredTank(1)), new Parallel.Branch(0.5, new StirredTank(3))));
        assertThat(solve(pair, SECOND_ORDER).segregation()).isCloseTo(0.75 / 7.75, within(1e-14));
    }

    @Test
    void anAdiabaticDispersedTubeHasThreeStates() {
        ReactorResult result = new Network().solve(Problems.exothermic(new ClosedDispersion(5, 1), 0.03, 100));
        assertThat(result.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
        // Expected: SciPy, by shooting from the outlet.
        assertThat(outlets(result, "A"))
                .containsExactly(new double[] {0.9620019458, 0.2971058813, 1.989822136e-08}, within(1e-7));
    }

    @Test
    void aRowHasTheSameStatesAsCompartmentsAndAsTanksInSeries() {
        ReactorResult inSeries = new Network().solve(Problems.exothermic(new TanksInSeries(3, 1), 0.1, 80));
        ReactorResult joined = new Network().solve(Problems.exothermic(Problems.row(3, 0), 0.1, 80));
        assertThat(inSeries.steadyStates()).hasSizeGreaterThan(3);
        assertThat(outlets(joined, "A")).containsExactly(outlets(inSeries, "A"), within(1e-9));
        assertThat(joined.outlet().concentration("A"))
                .isCloseTo(inSeries.outlet().concentration("A"), within(1e-9));
    }

    @Test
    void theWholeNetworkStartsUpTogether() {
        // The autocatalyst B dies out while I inhibits it. Only a tank that met its final inlet at once, free of I,
        // would light from the B that it starts with.
        ReactorProblem problem = ReactorProblem.of(
                List.of(
                        Reaction.of("A + 2 B -> 3 B", new RateLaw.Formula("1000*A*B^2/(1 + 1e5*I^8)", Map.of())),
                        Reaction.of("B -> C", 1),
                        Reaction.of("I -> D", 0.2)),
                // Sorted, since the states are listed by the first species of the feed.
                new TreeMap<>(Map.of("A", 1.0, "B", 0.1, "I", 1.0)),
                new Series(List.of(new PlugFlow(20), new StirredTank(0.5))));
        ReactorResult result = new Network().solve(problem);
        assertThat(result.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
        assertThat(result.outlet().conversion("A")).isLessThan(0.01);
    }

    @Test
    void aCubeOfTanksThatExchangeWithinLayersIsARowOfTanks() {
        // Too wide for elimination in a band, so this exercises the iterative solver and the test of stability by
        // upset.
        int side = 6;
        List<Compartments.Tank> tanks = new ArrayList<>();
        List<Compartments.Flow> flows = new ArrayList<>();
        int layer = side * side;
        for (int i = 0; i < side * layer; i++) {
            tanks.add(new Compartments.Tank("t" + i, 1.0 / side));
            flows.add(new Compartments.Flow(i < layer ? "inlet" : "t" + (i - layer), "t" + i, 1));
            flows.add(new Compartments.Flow("t" + i, "t" + (i / layer * layer + (i + 7) % layer), 3));
            flows.add(new Compartments.Flow("t" + i, "outlet", i < (side - 1) * layer ? 0 : 1));
        }
        Reaction[] reactions = {Reaction.of("2 A -> B", 3), Reaction.of("A + B -> C", 2), Reaction.of("A + C -> D", 1)};
        ReactorResult cube = solve(new Compartments(tanks, flows), reactions);
        ReactorResult row = solve(new TanksInSeries(side, 1), reactions);
        assertThat(cube.outlet().concentration("D")).isCloseTo(row.outlet().concentration("D"), within(1e-11));
        assertThat(cube.segregation()).isCloseTo(row.segregation(), within(1e-9));
        assertThat(cube.steadyStates()).extracting(SteadyState::stable).containsExactly(true);
    }

    @Test
    void aLongRowWithStrongBackFlowHasTheThreeStatesOfOneTank() {
        ReactorResult row = new Network().solve(Problems.exothermic(Problems.row(60, 1e7), 0.03, 80));
        ReactorResult tank = new StirredTankReactor().solve(Problems.exothermic(new StirredTank(1), 0.03, 80));
        // The row's Péclet number is 6e-6, and it differs from a tank in proportion.
        assertThat(outlets(row, "A")).containsExactly(outlets(tank, "A"), within(1e-5));
        assertThat(row.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
    }

    @Test
    void anRtdThatDescribesNoEquipmentIsRefused() {
        Rtd rtd = new Series(List.of(new StirredTank(1), new TanksInSeries(2.5, 1)));
        assertThat(Network.obstacle(rtd)).get().asString().contains("2.5");
        assertThatThrownBy(() -> solve(rtd, SECOND_ORDER)).isInstanceOf(IllegalArgumentException.class);
    }
}
