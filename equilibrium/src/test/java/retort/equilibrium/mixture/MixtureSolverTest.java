package retort.equilibrium.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static retort.equilibrium.mixture.Substance.GAS_CONSTANT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import retort.equilibrium.solver.Method;

class MixtureSolverTest {
    private static final ThermoData DATA = ThermoData.bundled();

    /** Names and moles in turn. */
    private static List<Reactant> feed(ThermoData data, double temperature, Object... parts) {
        return IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new Reactant(
                        data.get((String) parts[2 * i]), ((Number) parts[2 * i + 1]).doubleValue(), temperature))
                .toList();
    }

    private static Products products(ThermoData data, List<Reactant> feed) {
        return Products.of(data, feed.stream().map(Reactant::substance).toList(), false);
    }

    private static MixtureProblem problem(Hold hold, double temperature, double pressure, Object... parts) {
        List<Reactant> feed = feed(DATA, temperature, parts);
        return MixtureProblem.of(products(DATA, feed), feed, hold, temperature, pressure);
    }

    private static MixtureState solved(MixtureProblem problem) {
        return solved(Method.AUTO, problem);
    }

    private static MixtureState solved(Method method, MixtureProblem problem) {
        MixtureResult result = new MixtureSolver(method).solve(problem);
        assertThat(result).isInstanceOf(MixtureResult.Solved.class);
        return ((MixtureResult.Solved) result).state();
    }

    private static double moles(MixtureState state, String name) {
        return state.moles(DATA.get(name));
    }

    /** Cantera 3.2 on the same data. */
    @ParameterizedTest
    @CsvSource({
        "HP, 2802.2901237186, 200000, 0.007717325266354569, 41.97534439760818",
        "UV, 2997.0168716410, 446529.39380982, 0.010437193602041874, 41.83861000351793",
        "SP, 2091.1786628662, 200000, 0.0006856763578420111, 41.69229549874023",
        "SV, 2270.1699010195, 323878.15540444, 0.0013651894279612842, 42.16227000950936",
        "TV, 1200, 170414.47124025, 4.359017860285954e-07, 37.23861361747703"
    })
    void eachHoldAgreesWithCantera(
            Hold hold, double temperature, double pressure, double nitricOxide, double heatCapacity)
            throws IOException {
        ThermoData data = ThermoData.parse(Files.readString(Path.of("../examples/hydrogen.dat")));
        List<Reactant> feed = feed(data, 1200, "H2", 2, "O2", 1, "N2", 3.76);
        MixtureState state = solved(MixtureProblem.of(products(data, feed), feed, hold, 1200, 2e5));
        assertThat(state.temperature()).isCloseTo(temperature, withinPercentage(1e-7));
        assertThat(state.pressure()).isCloseTo(pressure, withinPercentage(1e-7));
        assertThat(state.moles(data.get("NO")) / state.moles()).isCloseTo(nitricOxide, withinPercentage(1e-6));
        assertThat(state.frozenHeatCapacity() / state.moles()).isCloseTo(heatCapacity, withinPercentage(1e-7));
    }

    /** NASA CEA2 on example 8 of RP-1311, at a pressure ratio of 100, to the digits that it prints. */
    @Test
    void aRocketsChamberAndNozzleAgreeWithCea() {
        MixtureState state =
                solved(problem(Hold.HP, 298.15, 53.3172e5, "H2(L)", 1 / 2.01588, "O2(L)", 5.55157 / 31.9988)
                        .thenIsentropicTo(53317.2));
        MixtureState chamber = state.initial().orElseThrow();
        double grams = 1e3 * chamber.mass();
        assertThat(chamber.temperature()).isCloseTo(3383.84, within(0.03));
        assertThat(grams / chamber.moles()).isCloseTo(12.716, within(1e-3));
        assertThat(chamber.entropy() / grams).isCloseTo(18.6586, within(3e-4));
        assertThat(chamber.frozenHeatCapacity() / grams).isCloseTo(3.9337, within(1e-3));
        assertThat(chamber.equilibriumHeatCapacity() / grams).isCloseTo(8.3253, within(3e-4));
        assertThat(state.temperature()).isCloseTo(1759.89, within(0.03));
        assertThat(state.enthalpy() / grams).isCloseTo(-8561.52, within(0.1));
        assertThat(state.equilibriumHeatCapacity() / grams).isCloseTo(3.4348, within(2e-4));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIGELOW", "RAND"})
    void anAbsentSolidAddsNothingToTheEquilibriumHeatCapacity(Method method) {
        DoubleFunction<MixtureProblem> at = t -> problem(Hold.TP, t, 1e5, "CO2", 1);
        double slope = (solved(at.apply(2500.01)).enthalpy()
                        - solved(at.apply(2499.99)).enthalpy())
                / 0.02;
        MixtureState state = solved(method, at.apply(2500));
        assertThat(state.equilibriumHeatCapacity()).isCloseTo(slope, withinPercentage(1e-4));
    }

    @Test
    void argonExpandsAsAMonatomicGas() {
        MixtureState end = solved(problem(Hold.SP, 900, 8e5, "Ar", 1).thenIsentropicTo(1e5));
        assertThat(end.temperature()).isCloseTo(900 * Math.pow(8, -0.4), withinPercentage(1e-8));
    }

    @Test
    void theEquilibriumHeatCapacityIsTheSlopeOfEnthalpyWithASolidPresent() {
        DoubleFunction<MixtureState> at = t -> solved(problem(Hold.TP, t, 1e5, "CH4", 1, "H2O", 0.5));
        assertThat(moles(at.apply(900), "C(gr)")).isPositive();
        double slope = (at.apply(900.01).enthalpy() - at.apply(899.99).enthalpy()) / 0.02;
        assertThat(at.apply(900).equilibriumHeatCapacity()).isCloseTo(slope, withinPercentage(1e-4));
    }

    @Test
    void iceInWarmWaterMeltsByTheLeverRule() {
        Substance ice = DATA.get("H2O(cr)");
        Substance water = DATA.get("H2O(L)");
        List<Reactant> feed = List.of(new Reactant(ice, 1, 260), new Reactant(water, 1, 300));
        MixtureState state = solved(MixtureProblem.of(products(DATA, feed), feed, Hold.HP, 300, 1e5));
        double melted = (ice.enthalpy(260) + water.enthalpy(300) - 2 * ice.enthalpy(273.15))
                / (water.enthalpy(273.15) - ice.enthalpy(273.15));
        assertThat(state.temperature()).isEqualTo(273.15);
        assertThat(moles(state, "H2O(L)")).isCloseTo(melted, within(1e-8));
        assertThat(state.equilibriumHeatCapacity()).isInfinite();
        assertThat(state.outOfRange()).isEmpty();
    }

    @Test
    void hotWaterFlashesAtItsBoilingPoint() {
        MixtureState state = solved(problem(Hold.HP, 450, 1e5, "H2O(L)", 1));
        Substance water = DATA.get("H2O(L)");
        Substance steam = DATA.get("H2O");
        double t = state.temperature();
        assertThat(state.isOnTransition()).isTrue();
        assertThat(steam.reducedGibbs(t)).isCloseTo(water.reducedGibbs(t), within(1e-8));
        assertThat(moles(state, "H2O"))
                .isCloseTo(
                        (water.enthalpy(450) - water.enthalpy(t)) / (steam.enthalpy(t) - water.enthalpy(t)),
                        within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"H2O(L), H2O, 350", "W(cr), W, 400"})
    void aVesselFillsWithVapourAtItsVapourPressure(String condensed, String gas, double t) {
        List<Reactant> feed = feed(DATA, t, condensed, 1);
        MixtureState state = solved(MixtureProblem.inVessel(products(DATA, feed), feed, Hold.TV, t, 0.01));
        double saturation = 1e5
                * Math.exp(DATA.get(condensed).reducedGibbs(t) - DATA.get(gas).reducedGibbs(t));
        assertThat(state.pressure()).isCloseTo(saturation, withinPercentage(1e-6));
        assertThat(moles(state, gas)).isCloseTo(saturation * 0.01 / (GAS_CONSTANT * t), withinPercentage(1e-6));
    }

    /** Over graphite at 500 K the vapour is at 1e-62 Pa, far below the remnant of gas that these methods keep. */
    @ParameterizedTest
    @EnumSource(names = {"BIGELOW", "RAND"})
    void theRemnantOfAnAbsentGasIsNotPassedOffAsAVapourPressure(Method method) {
        List<Reactant> feed = feed(DATA, 500, "C(gr)", 1);
        assertThat(new MixtureSolver(method)
                        .solve(MixtureProblem.inVessel(products(DATA, feed), feed, Hold.TV, 500, 1)))
                .isInstanceOfSatisfying(
                        MixtureResult.Unconverged.class,
                        stopped -> assertThat(stopped.estimate().heldResidual()).isGreaterThan(1));
    }

    /** CEA2 gives 2223.96 K for methane in air. */
    @ParameterizedTest
    @EnumSource
    void everyMethodFindsAFlameTemperature(Method method) {
        MixtureState flame = solved(method, problem(Hold.HP, 298.15, 101_325, "CH4", 1, "O2", 2, "N2", 7.52));
        assertThat(flame.temperature()).isCloseTo(2223.96, within(0.05));
    }

    @Test
    void anInertSolidAtTheEndOfItsRangeStaysAsItIs() {
        MixtureState state = solved(problem(Hold.HP, 298.15, 1e5, "Fe2O3(cr)", 1, "Ar", 1));
        assertThat(state.temperature()).isCloseTo(298.15, within(1e-8));
        assertThat(moles(state, "Fe2O3(cr)")).isCloseTo(1, within(1e-9));
    }

    @Test
    void aProductThatIsOutOfRangeIsNamedOnlyIfItWouldForm() {
        assertThat(solved(problem(Hold.TP, 280, 1e5, "Fe2O3(cr)", 1, "Ar", 1)).outOfRange())
                .contains(DATA.get("Fe2O3(cr)"));
        assertThat(solved(problem(Hold.TP, 6100, 1e7, "H2O", 1)).outOfRange()).contains(DATA.get("H2O"));
        assertThat(solved(problem(Hold.TP, 2000, 2e7, "H2O", 1)).outOfRange()).isEmpty();
    }

    @Test
    void aVesselThatIsTooColdForAnyGasHasItsVolumeButNoPressure() {
        List<Reactant> feed = feed(DATA, 150, "Hg(cr)", 1);
        MixtureProblem vessel = MixtureProblem.inVessel(products(DATA, feed), feed, Hold.TV, 150, 2);
        assertThat(solved(vessel).pressure()).isNaN();
        assertThat(solved(vessel).volume()).isEqualTo(2);

        // A solid that takes no volume is not heated by compression.
        MixtureState compressed = solved(vessel.thenIsentropicTo(1e5));
        assertThat(compressed.initial().orElseThrow().pressure()).isNaN();
        assertThat(compressed.pressure()).isEqualTo(1e5);
        assertThat(compressed.temperature()).isCloseTo(150, within(1e-8));
    }

    @Test
    void productsAndFeedsThatDoNotFitAreRefusedAtOnce() {
        List<Substance> argon = List.of(DATA.get("Ar"));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        MixtureProblem.of(new Products(argon, argon), feed(DATA, 300, "He", 1), Hold.TP, 300, 1e5))
                .withMessageContaining("He");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Products(List.of(DATA.get("Ar"), DATA.get("Ar")), argon))
                .withMessageContaining("twice");
    }

    @Test
    void anAnswerColderThanTheDataIsNotInvented() {
        assertThat(new MixtureSolver().solve(problem(Hold.HP, 298.15, 1e5, "N2(L)", 1)))
                .isEqualTo(new MixtureResult.BeyondData(200, false));
    }
}
