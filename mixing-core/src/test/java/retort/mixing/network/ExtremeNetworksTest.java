package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import retort.mixing.Energy;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.SteadyState;
import retort.mixing.equipment.Assembly;
import retort.mixing.equipment.Conditions;
import retort.mixing.equipment.Operation;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.mixing.rates.RateSystem;
import retort.mixing.steady.Effort;
import retort.rtd.ClosedDispersion;
import retort.rtd.Laminar;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;

/** Legal numbers, however extreme, give the right answer or a failure that names its cause, and bounded work. */
class ExtremeNetworksTest {
    private static List<Operation> steadyStates(ReactorProblem problem, Effort effort) {
        RateSystem rates = RateSystem.of(problem);
        return Assembly.of(problem.rtd())
                .steadyStates(rates.layout().feed(), new Conditions(rates, rates.layout(), 1e-8, effort));
    }

    @Test
    void aSecondOrderReactionOfAnySpeedRunsToItsEnd() {
        for (Rtd rtd : List.of(new PlugFlow(1), new Recycle(2, 1), new Laminar(1))) {
            ReactorResult result = new Network().solve(Problems.of(rtd, Reaction.of("2 A -> B", 1e100)));
            assertThat(result.outlet().concentration("B")).as("%s", rtd).isCloseTo(0.5, within(1e-7));
        }
    }

    @Test
    void aFastEquilibriumKeepsItsDigitsAtAHighRecycleRatio() {
        // A and B stay equal, so their sum decays at half of B's rate, as a reactant of first order would.
        double ratio = 900;
        double pass = Math.exp(-0.5 / (1 + ratio));
        ReactorResult result = new Network()
                .solve(Problems.of(
                        new Recycle(ratio, 1),
                        Reaction.of("A -> B", 1e12),
                        Reaction.of("B -> A", 1e12),
                        Reaction.of("B -> C", 1)));
        assertThat(result.outlet().concentration("C")).isCloseTo(1 - pass / (1 + ratio - ratio * pass), within(1e-7));
    }

    @Test
    void endlessRecycleHasTheStabilityOfATank() {
        ReactorResult loop = new Network().solve(Problems.exothermic(new Recycle(1e12, 1), 0.03, 80));
        assertThat(loop.steadyStates()).extracting(SteadyState::stable).containsExactly(true, false, true);
    }

    @Test
    void aFlameBurnsOutAndIsStable() {
        // Its rate constant rises by 29 decades, beside which the eigenvalues of the flow are rounding.
        RateLaw law = new RateLaw.PowerLaw(new RateConstant(0.03, 300, 2e5), Map.of());
        ReactorProblem problem = Problems.of(
                        Problems.row(10, 3), Reaction.of("A -> B", law).withHeatOfReaction(-1500))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(1));
        ReactorResult result = new Network().solve(problem);
        assertThat(result.outlet().temperature().orElseThrow()).isCloseTo(1800, within(1e-4));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aStartUpThatCannotBeFollowedDoesNotCostTheSteadyStates() {
        Rtd rtd = new Series(List.of(new Recycle(1e6, 1), new PlugFlow(0)));
        ReactorResult result = new Network().solve(Problems.exothermic(rtd, 0.03, 80));
        ReactorResult tank = new Network().solve(Problems.exothermic(new StirredTank(1), 0.03, 80));
        assertThat(Problems.outlets(result, "A")).containsExactly(Problems.outlets(tank, "A"), within(1e-5));
        assertThat(result.warnings()).singleElement().asString().contains("could not be followed");
    }

    @Test
    void theStateIsBlamedAtWhichAFormulaEnds() {
        Reaction reaction = Reaction.of("A -> B", new RateLaw.Formula("2 + sqrt(A - 0.6)", Map.of()));
        assertThatThrownBy(() -> new Network().solve(Problems.of(new ClosedDispersion(10, 1), reaction)))
                .hasMessageContainingAll("A -> B", "no finite value", "A = 0.6");
    }

    @Test
    void growthWithoutASteadyStateNamesItsReaction() {
        assertThatThrownBy(() ->
                        new StirredTankReactor().solve(Problems.of(new StirredTank(1), Reaction.of("A -> 2 A", 3))))
                .hasMessageContainingAll("blow up", "A -> 2 A", "at A = ");
    }

    @Test
    void aSolveEndsWhenItsEffortIsSpent() {
        for (Rtd rtd : List.of(new StirredTank(1), new Recycle(2, 1), new ClosedDispersion(10, 1))) {
            assertThatThrownBy(() -> steadyStates(Problems.exothermic(rtd, 0.03, 80), new Effort(100)))
                    .as("%s", rtd)
                    .isInstanceOf(ReactorException.class)
                    .hasMessageContainingAll("gave up at A = ", "A -> B");
        }
    }

    @Test
    void aSearchThatIsCutShortSaysSoAndKeepsTheStateReached() {
        Effort nearlySpent = new Effort(1_000_000_000);
        nearlySpent.spend(900_000_000);
        Operation reached = steadyStates(Problems.exothermic(new StirredTank(1), 0.03, 80), nearlySpent)
                .get(0);
        assertThat(reached.standing().complete()).isFalse();
        double conversion = 1 - reached.outlet()[0];
        double k = 0.03 * Math.exp(8e4 / 8.314462618 * (1 / 300.0 - 1 / (300 + 80 * conversion)));
        assertThat(conversion).isLessThan(0.1).isCloseTo(k / (1 + k), within(1e-9));
    }
}
