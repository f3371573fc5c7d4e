package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.mixing.micromixing.KnownRtd.logUniform;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import retort.mixing.Feed;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.Reaction;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** The laws that every model of partial mixing obeys, on seeded random RTDs and kinetics. */
@PropertyDefaults(tries = 8, shrinking = ShrinkingMode.OFF)
class IdentitiesTest {
    /** Loose enough to be quick, and far under any effect of micromixing. */
    private static final double TOLERANCE = 1e-5;

    /** Chance puts a sample this many standard errors out once in 50,000. */
    private static final double SIGMAS = 5;

    private static List<MixingModel> models(double age, double rate, long seed) {
        return List.of(
                new Consecutive(age),
                new ParallelPaths(age),
                new TwoEnvironment(rate),
                new ExchangeWithMean(rate),
                new Coalescence(rate).withParticles(16_000).withSeed(seed).withThreads(1));
    }

    private static List<MixingModel> randomModels(SplittableRandom random) {
        return models(logUniform(random, 0.05, 3), logUniform(random, 0.1, 4), random.nextLong());
    }

    private static ReactorProblem problem(Rtd rtd, Reaction... reactions) {
        return ReactorProblem.of(List.of(reactions), Map.of("A", 1.0), rtd).withTolerance(TOLERANCE);
    }

    private static ReactorProblem unmixed(SplittableRandom random) {
        double share = random.nextDouble(0.3, 0.7);
        return ReactorProblem.of(
                        List.of(
                                Reaction.of("A + B -> R", logUniform(random, 0.5, 10)),
                                Reaction.of("R + B -> S", logUniform(random, 0.1, 3))),
                        List.of(
                                new Feed(share, Map.of("A", 1 / share)),
                                new Feed(1 - share, Map.of("B", 1 / (1 - share)))),
                        KnownRtd.random(random, 1).rtd())
                .withTolerance(TOLERANCE);
    }

    private static ReactorResult solve(MixingModel model, ReactorProblem problem) {
        ReactorResult result = model.solve(problem);
        assertThat(result.warnings()).as("%s on %s", model, problem.rtd()).isEmpty();
        return result;
    }

    private static double slack(ReactorResult result) {
        return result.standardError().isPresent() ? SIGMAS * result.error() : TOLERANCE;
    }

    private static double outlet(MixingModel model, ReactorProblem problem, String species) {
        return solve(model, problem).outlet().concentration(species);
    }

    @Property(seed = "1")
    void firstOrderGivesTheLaplaceTransformInEveryModel(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        KnownRtd known = KnownRtd.random(random, 1);
        double k1 = logUniform(random, 1, 20);
        double k2 = logUniform(random, 0.05, 0.5);
        ReactorProblem problem = problem(known.rtd(), Reaction.of("A -> B", k1), Reaction.of("B -> C", k2));
        for (MixingModel model : randomModels(random)) {
            ReactorResult result = solve(model, problem);
            assertThat(result.outlet().concentration("A")).isCloseTo(known.at(k1), within(slack(result)));
            assertThat(result.outlet().concentration("B"))
                    .as("%s on %s", model, known.rtd())
                    .isCloseTo(k1 / (k1 - k2) * (known.at(k2) - known.at(k1)), within(slack(result)));
        }
    }

    @Property(seed = "2")
    void lateOrSlowMixingIsSegregation(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ReactorProblem problem =
                problem(KnownRtd.random(random, 1).rtd(), Reaction.of("2 A -> B", logUniform(random, 0.3, 30)));
        double expected = outlet(new Segregated(), problem, "A");
        for (MixingModel model : models(1e4, 1e-9, seed)) {
            ReactorResult result = solve(model, problem);
            assertThat(result.outlet().concentration("A")).isCloseTo(expected, within(2 * slack(result)));
            assertThat(result.segregation()).isCloseTo(1, within(TOLERANCE));
        }
    }

    @Property(seed = "3")
    void earlyOrFastMixingIsMaximumMixedness(@ForAll @LongRange(min = 1) long seed) {
        ReactorProblem problem = unmixed(new SplittableRandom(seed));
        double expected = outlet(new MaximumMixedness(), problem, "S");
        for (MixingModel model : models(0, 1e9, seed).subList(0, 4)) {
            ReactorResult result = solve(model, problem);
            assertThat(result.outlet().concentration("S"))
                    .as("%s on %s", model, problem.rtd())
                    .isCloseTo(expected, within(2 * TOLERANCE));
            assertThat(result.segregation()).isCloseTo(problem.rtd().minimumSegregation(), within(TOLERANCE));
        }
    }

    @Property(seed = "4", tries = 2)
    void frequentCoalescenceIsMaximumMixedness(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rtd rtd = new TanksInSeries(logUniform(random, 0.5, 3), 1);
        ReactorProblem problem = problem(rtd, Reaction.of("2 A -> B", logUniform(random, 0.5, 2)));
        double mixed = outlet(new MaximumMixedness(), problem, "A");
        double range = mixed - outlet(new Segregated(), problem, "A");
        // What is left of the range falls as 1/ω.
        assertThat(outlet(new Coalescence(200).withParticles(16_000).withSeed(seed), problem, "A"))
                .isCloseTo(mixed, within(0.1 * range));
    }

    /** Chauhan, Bell and Adler, Chemical Engineering Science 27 (1972) 585. */
    @Property(seed = "5")
    void thePairBoundsAConvexOrConcaveRate(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double order = random.nextBoolean() ? random.nextDouble(1.2, 3) : random.nextDouble(0.3, 0.8);
        Reaction reaction = Reaction.of("A -> B", logUniform(random, 0.3, 5), Map.of("A", order));
        ReactorProblem problem = problem(KnownRtd.random(random, 1).rtd(), reaction);
        double most = outlet(order > 1 ? new Segregated() : new MaximumMixedness(), problem, "B");
        double least = outlet(order > 1 ? new MaximumMixedness() : new Segregated(), problem, "B");
        for (MixingModel model : randomModels(random)) {
            ReactorResult result = solve(model, problem);
            assertThat(result.outlet().concentration("B"))
                    .isBetween(least - 2 * slack(result), most + 2 * slack(result));
        }
    }

    /** A negative concentration is reported as 0, so it would show here as matter from nowhere. */
    @Property(seed = "6")
    void elementsAreConservedAndNothingIsNegative(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ReactorProblem problem = unmixed(random);
        for (MixingModel model : randomModels(random)) {
            ReactorResult result = solve(model, problem);
            Map<String, Double> c = result.outlet().concentrations();
            // A sample may hold a little more of one feed than of the other.
            double slack = result.standardError().isPresent() ? 3 * slack(result) : 1e-9;
            assertThat(c.values()).allMatch(value -> value >= 0);
            assertThat(c.get("A") + c.get("R") + c.get("S")).isCloseTo(1, within(slack));
            assertThat(c.get("B") + c.get("R") + 2 * c.get("S")).isCloseTo(1, within(slack));
        }
    }

    @Property(seed = "7")
    void aStirredTankHasTheClosedFormsOfJ(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double tau = logUniform(random, 1e-3, 1e3);
        double number = logUniform(random, 0.01, 20);
        double rate = number / tau;
        ReactorProblem problem = problem(new StirredTank(tau), Reaction.of("A -> B", 1 / tau));
        double p = 1 / (1 + number);
        assertThat(new TwoEnvironment(rate).solve(problem).segregation())
                .isCloseTo(p - p * p + p * p * p, within(TOLERANCE));
        assertThat(new ExchangeWithMean(rate).solve(problem).segregation())
                .isCloseTo(1 / (1 + 2 * number), within(TOLERANCE));
        assertThat(new Coalescence(rate).withParticles(1).solve(problem).segregation())
                .isCloseTo(1 / (1 + number / 2), within(TOLERANCE));
    }

    /**
     * X is made at rate 1, so it is the mean age at a point, and Y leaves as the integral of X² over the vessel. That
     * takes J from each model's own mechanism, and so shows too that coalescence has the J of exchange at h = ω/4.
     */
    @Property(seed = "8")
    void jIsTheVarianceOfASpeciesThatCountsAge(@ForAll @LongRange(min = 1) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rtd drawn = KnownRtd.random(random, 1).rtd();
        Rtd rtd = drawn.variance() < 3 && drawn.mean() < 2 ? drawn : new TanksInSeries(logUniform(random, 1, 5), 1);
        ReactorProblem problem = problem(rtd, Reaction.of("A -> A + X", 1), Reaction.of("2 X -> 2 X + Y", 1));
        double meanAge = (rtd.mean() + rtd.variance() / rtd.mean()) / 2;
        double ofMean = meanAge * meanAge * rtd.mean();
        double ofMolecules = outlet(new Segregated(), problem, "Y") - ofMean;
        for (MixingModel model : randomModels(random)) {
            ReactorResult result = solve(model, problem);
            assertThat(result.outlet().concentration("Y") - ofMean)
                    .as("%s on %s", model, rtd)
                    .isCloseTo(
                            result.segregation() * ofMolecules, within(slack(result) + TOLERANCE * (1 + ofMolecules)));
        }
    }
}
