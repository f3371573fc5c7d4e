package retort.cli.scenario.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import retort.cli.Run;

/** Expected values are the design equations of the ideal reactors. */
class DesignTest {
    /** A root is as good as the outlet's 1e-7, times its sensitivity. */
    private static final Percentage ROOT = withinPercentage(1e-3);
    /** An optimum is flat, so its place is good to the square root of that. */
    private static final Percentage OPTIMUM = withinPercentage(0.1);

    private static final String SECOND_ORDER = "[{equation: 'A -> B', k: 1, orders: {A: 2}}]";
    private static final String SERIES = "[{equation: 'A -> B', k: 4}, {equation: 'B -> C', k: 1}]";

    private static Run design(String reactions, String design, Object... options) {
        return Run.scenario(
                "{kind: 'reactor', reactions: " + reactions + ", feed: {A: 1}, rtd: {type: 'cstr', tau: 1},"
                        + " models: ['pfr', 'cstr'], design: {" + design + "}}",
                options);
    }

    @Test
    void eachModelGetsItsOwnSizeAndVolume() {
        Run run = design(
                SECOND_ORDER,
                "vary: 'rtd.tau', between: ['6 s', '3 h'], target: {'conversion.A': 0.9}, flow: '6 m^3/h'",
                "--set",
                "units={time: 'min', concentration: 'mol/L', volume: 'L'}");
        assertThat(run.number("/models/pfr/design/rtd.tau")).isCloseTo(9, ROOT);
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(90, ROOT);
        assertThat(run.number("/models/cstr/volume")).isCloseTo(9000, ROOT);
    }

    @Test
    void anIntermediatePeaksWhereTheTextbookSays() {
        Run run = design(SERIES, "vary: 'rtd.tau', between: [0, 50], maximize: 'outlet.B'");
        assertThat(run.number("/models/pfr/design/rtd.tau")).isCloseTo(Math.log(4) / 3, OPTIMUM);
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(0.5, OPTIMUM);
    }

    @Test
    void aTargetJustUnderAPeakIsFoundOnItsNearSideAndTheOtherIsMentioned() {
        double tau = 0.495;
        double target = 4 * tau / ((1 + 4 * tau) * (1 + tau));
        Run run = design(SERIES, "vary: 'rtd.tau', between: [0.01, 100], target: {'outlet.B': " + target + "}");
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(tau, ROOT);
        assertThat(run.err()).contains("cstr: the target is also met at rtd.tau = 0.5051");
    }

    @Test
    void fullConversionIsReachedWhenTheReactantRunsOut() {
        Run run = design(
                "[{equation: 'A -> B', k: 0.25, orders: {A: 0}}]",
                "vary: 'rtd.tau', between: [0.1, 100], target: {'conversion.A': 1}");
        assertThat(run.number("/models/pfr/design/rtd.tau")).isCloseTo(4, ROOT);
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(4, ROOT);
    }

    @Test
    void aTargetOutOfReachGivesTheBestAttainable() {
        Run run = design(SERIES, "vary: 'rtd.tau', between: [0.01, 100], target: {'outlet.B': 0.5}");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("status").asString()).isEqualTo("unreachable");
        assertThat(run.number("/models/cstr/outlet/B")).isCloseTo(4.0 / 9, within(1e-7));
        assertThat(run.number("/models/pfr/outlet/B")).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void aTargetInsideAnIgnitionJumpIsOutOfReach() {
        Run run = design(
                "[{equation: 'A -> B', rate: '100*A/(1+20*A)^2'}]",
                "vary: 'rtd.tau', between: [0.1, 10], target: {'conversion.A': 0.8}");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("cstr: conversion.A = 0.8 is out of reach, since the output jumps past it");
    }

    @Test
    void aConstraintMovesTheOptimumToItsEdge() {
        Run run = design(
                SERIES,
                "vary: 'rtd.tau', between: [0.01, 100], maximize: 'outlet.B', constraints: {'conversion.A': {min: 0.9}}");
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(9.0 / 4, ROOT);
    }

    @Test
    void twoFieldsMeetTwoActiveConstraints() {
        // Heat favours the waste. Both limits bind: k₂/k₁ = 0.1/0.6 fixes T, and k₁τ = 0.6/0.3 then fixes τ.
        Run run = design(
                "[{equation: 'A -> B', k: {value: 1, at: 300, activationEnergy: 4e4}},"
                        + " {equation: 'A -> W', k: {value: 0.1, at: 300, activationEnergy: 9e4}}]",
                "vary: {'rtd.tau': [0.01, 100], temperature: [280, 380]}, minimize: 'rtd.tau',"
                        + " constraints: {'outlet.B': {min: 0.6}, 'outlet.W': {max: 0.1}}",
                "--set",
                "models=['cstr']");
        double warming = Math.log(10.0 / 6) / 5e4;
        assertThat(run.number("/models/cstr/design/temperature"))
                .isCloseTo(1 / (1.0 / 300 - 8.314462618 * warming), ROOT);
        assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(2 / Math.exp(4e4 * warming), OPTIMUM);
    }

    @Test
    void aMonteCarloModelMeetsItsTargetWithinItsNoise() {
        Run run = design(
                "[{equation: 'A -> B', k: 1}]",
                "vary: 'rtd.tau', between: [1, 9], target: {'conversion.A': 0.8}",
                "--set",
                "models=[{type: 'coalescence', frequency: 0.5, particles: 2000}]");
        assertThat(run.exit()).as(run.err()).isZero();
        // First order gives X = τ/(1 + τ) under any mixing, so dτ/dX is 25.
        double noise = 25 * run.number("/models/coalescence/standardError/conversion/A");
        assertThat(run.number("/models/coalescence/design/rtd.tau")).isCloseTo(4, within(4 * noise));
    }

    @Test
    void aDesignMayStandInsideASweep() {
        Run run = design(
                SECOND_ORDER,
                "vary: 'rtd.tau', between: [0.01, 1000], target: {'conversion.A': 0.5}",
                "--set",
                "sweep={'feed.A': [1, 4]}");
        assertThat(run.number("/points/1/models/cstr/design/rtd.tau")).isCloseTo(0.5, ROOT);
    }

    @Test
    void slipsAreNamed() {
        design(SERIES, "vary: 'rtd.tua', between: [1, 2], maximize: 'outlet.B'").assertRefused("did you mean \"tau\"?");
        design(SERIES, "vary: 'rtd.tau', between: [1, 2], maximize: 'outlets.B'")
                .assertRefused("design.maximize", "did you mean \"outlet.B\"?");
        design(SERIES, "vary: 'rtd.tau', between: [1, 2]").assertRefused("needs a \"target\"");
    }

    @Test
    void aVesselThatLeavesATraceIsSizedByThatTrace() {
        String firstOrder = "[{equation: 'A -> B', k: 1}]";
        for (String target : List.of("'conversion.A': 0.9999999", "'outlet.A': 1e-7")) {
            Run run = design(firstOrder, "vary: 'rtd.tau', between: [1, 1e8], target: {" + target + "}");
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.number("/models/pfr/design/rtd.tau")).isCloseTo(Math.log(1e7), ROOT);
            assertThat(run.number("/models/cstr/design/rtd.tau")).isCloseTo(1e7 - 1, ROOT);
        }
        // Plug flow leaves 1.8e-6 at the end of this range, which is within a millionth of the target, but not it.
        Run tooShort = design(firstOrder, "vary: 'rtd.tau', between: [1, 13.2], target: {'conversion.A': 0.999999}");
        assertThat(tooShort.json().at("/models/pfr/search/reached").booleanValue())
                .isFalse();
    }

    @Test
    void aTargetFinerThanTheStatedToleranceIsNotTrusted() {
        Run run = design(
                "[{equation: 'A -> B', k: 1}]",
                "vary: 'rtd.tau', between: [1, 100], target: {'outlet.A': 1e-9}",
                "--set",
                "tolerance=1e-5");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("pfr: outlet.A = 1e-9 is finer than this model resolves");
    }

    @Test
    void anOutputThatHasNoValueIsNoOptimum() {
        Run run = design(
                SECOND_ORDER,
                "vary: 'rtd.tau', between: [1, 9], maximize: 'segregation'",
                "--set",
                "rtd.type=laminar",
                "--set",
                "models=['segregated']");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("segregation has no finite value");
    }

    @Test
    void aFeedMayVaryFromNothing() {
        // Half of B reacts in the tank when k·τ·A = 1, so A = 1/2 and B₀/2 = 1 − A.
        Run run = design(
                "[{equation: 'A + B -> C', k: 2}]", "vary: 'feed.B', between: [0, 10], target: {'conversion.B': 0.5}");
        assertThat(run.number("/models/cstr/design/feed.B")).isCloseTo(1, ROOT);
    }

    @Test
    void slipsAreExplained() {
        assertThat(design(SERIES, "vary: 'rtd.tau', between: [1, 9], target: {'conversion.A': 90}")
                        .err())
                .contains("at rtd.tau = 9", "90% is 0.9");
        assertThat(design(SERIES, "vary: 'feed.a', between: [1, 9], maximize: 'outlet.B'")
                        .err())
                .contains("is it meant to be A?");
        design(
                        SERIES,
                        "vary: 'rtd.n', between: [1, 9], maximize: 'outlet.B'",
                        "--set",
                        "rtd={type: 'tanks-in-series', n: 2, tau: 1}",
                        "--set",
                        "models=['network']")
                .assertRefused("design.between", "For whole numbers");
    }
}
