package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static retort.mixing.micromixing.KnownRtd.logUniform;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.Reaction;
import retort.rtd.ClosedDispersion;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;

/** Over seeded families with closed forms, in any units, the true error stays under the tolerance and the estimate. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class ErrorEstimateTest {
    private static final double[] ORDERS = {0, 0.25, 0.5, 0.8, 1, 1.5, 2, 3};

    /** A → B at rate k·A^order, with a random Damköhler number, time unit, concentration unit and tolerance. */
    private record PowerLaw(double order, double damkoehler, double tau, double feed, double tolerance) {
        static PowerLaw random(SplittableRandom random, double order) {
            return new PowerLaw(
                    order,
                    logUniform(random, 1e-3, random.nextBoolean() ? 30 : 1e6),
                    logUniform(random, 1e-3, 1e4),
                    logUniform(random, 1e-9, 1e4),
                    logUniform(random, 1e-10, 1e-4));
        }

        static PowerLaw random(SplittableRandom random) {
            return random(random, ORDERS[random.nextInt(ORDERS.length)]);
        }

        /** The share of the feed left after a time, from the share at the start. */
        double batch(double start, double time) {
            double extent = damkoehler * time / tau;
            return order == 1
                    ? start * Math.exp(-extent)
                    : Math.pow(Math.max(0, Math.pow(start, 1 - order) - (1 - order) * extent), 1 / (1 - order));
        }

        void check(MixingModel model, Rtd rtd, double left) {
            Reaction reaction = Reaction.of("A -> B", damkoehler / tau / Math.pow(feed, order - 1), Map.of("A", order));
            ReactorProblem problem = ReactorProblem.of(List.of(reaction), Map.of("A", feed), rtd);
            ReactorResult result = model.solve(problem.withTolerance(tolerance));
            double error = Math.max(
                    Math.abs(result.outlet().concentration("A") / feed - left),
                    Math.abs(result.outlet().concentration("B") / feed - (1 - left)));
            String label = model + " " + this + " " + rtd;
            assertThat(result.warnings()).as(label).isEmpty();
            assertThat(result.error()).as(label).isLessThanOrEqualTo(tolerance);
            assertThat(error).as(label).isLessThanOrEqualTo(tolerance);
            // It is an estimate and no bound, so it is given a factor of 3.
            assertThat(error).as(label).isLessThanOrEqualTo(3 * result.error());
        }
    }

    /** The root in [0, 1] of a rising function. */
    private static double root(DoubleUnaryOperator f) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (f.applyAsDouble(middle) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    @Property(seed = "1")
    void firstOrderGivesTheLaplaceTransform(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PowerLaw law = PowerLaw.random(random, 1);
        KnownRtd known = KnownRtd.random(random, law.tau);
        double left = known.at(law.damkoehler / law.tau);
        law.check(new Segregated(), known.rtd(), left);
        law.check(new MaximumMixedness(), known.rtd(), left);
    }

    @Property(seed = "2")
    void plugFlowIsTheBatch(@ForAll long seed) {
        PowerLaw law = PowerLaw.random(new SplittableRandom(seed));
        law.check(new PlugFlowReactor(), new StirredTank(law.tau), law.batch(1, law.tau));
    }

    @Property(seed = "3")
    void maximumMixednessOnOneTankIsTheIdealTank(@ForAll long seed) {
        PowerLaw law = PowerLaw.random(new SplittableRandom(seed));
        double left = root(c -> c + law.damkoehler * Math.pow(c, law.order) - 1);
        law.check(new MaximumMixedness(), new StirredTank(law.tau), left);
    }

    @Property(seed = "4")
    void recycleGivesTheLoopAndTheSumOverPasses(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PowerLaw law = PowerLaw.random(random);
        double ratio = logUniform(random, 0.01, 5);
        double pass = law.tau / (1 + ratio);
        Rtd rtd = new Recycle(ratio, law.tau);
        law.check(new MaximumMixedness(), rtd, root(c -> c - law.batch((1 + ratio * c) / (1 + ratio), pass)));
        double sum = 0;
        for (int passes = 1; passes < 300; passes++) {
            sum += Math.pow(ratio / (1 + ratio), passes - 1) / (1 + ratio) * law.batch(1, passes * pass);
        }
        law.check(new Segregated(), rtd, sum);
    }

    /** The batch is a straight line down to zero. Mixed fluid is a store that is drawn on and cannot be overdrawn. */
    @Property(seed = "5")
    void orderZeroRunsOutOnAnyRtd(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PowerLaw law = PowerLaw.random(random, 0);
        // The closed forms lose as many digits as the Damköhler number has.
        Assume.that(1e-13 * law.damkoehler < law.tolerance);
        checkOrderZero(law, KnownRtd.random(random, law.tau).rtd());
    }

    /** With whole panels for steps, both levels once made the same error here. */
    @Example
    void theLevelsDoNotShareTheStepInWhichAReactantReturns() {
        Rtd rtd = new Parallel(List.of(
                new Parallel.Branch(0.31135, new ClosedDispersion(1.80891, 1)),
                new Parallel.Branch(0.68865, new PlugFlow(0))));
        checkOrderZero(new PowerLaw(0, 0.612243, 1, 1, 4.875e-6), rtd);
    }

    private static void checkOrderZero(PowerLaw law, Rtd rtd) {
        double k = law.damkoehler / law.tau;
        law.check(new Segregated(), rtd, 1 - k * (rtd.mean() - rtd.washoutIntegral(1 / k)));

        DoubleUnaryOperator surplus = t -> rtd.cumulative(t) - k * (rtd.mean() - rtd.washoutIntegral(t));
        law.check(new MaximumMixedness(), rtd, Math.max(0, greatest(surplus, rtd)));
    }

    /** Searches the breakpoints and a fine geometric grid, and then ever closer round the best time. */
    private static double greatest(DoubleUnaryOperator f, Rtd rtd) {
        double end = rtd.inverseWashout(1e-14);
        double best = end;
        double value = f.applyAsDouble(end);
        for (double t = end; t > 1e-14 * end; t /= 1.02) {
            if (f.applyAsDouble(t) > value) {
                best = t;
                value = f.applyAsDouble(t);
            }
        }
        for (double stride = 0.01 * best; stride > 1e-14 * best; stride /= 2) {
            for (double t : new double[] {best - stride, best + stride}) {
                if (f.applyAsDouble(t) > value) {
                    best = t;
                    value = f.applyAsDouble(t);
                }
            }
        }
        return Math.max(
                value,
                rtd.breakpoints(end).stream()
                        .mapToDouble(point -> f.applyAsDouble(point.time()))
                        .max()
                        .orElse(0));
    }

    /** Douglas, Chemical Engineering Progress Symposium Series 60 (1964). */
    @Property(seed = "6")
    void halfOrderInASegregatedTankIsDouglasFormula(@ForAll long seed) {
        PowerLaw law = PowerLaw.random(new SplittableRandom(seed), 0.5);
        double d = law.damkoehler;
        // The formula cancels at large D, where its series serves.
        double x = 2 / d;
        double left = d > 200
                ? x / 3 * (1 - x / 4 * (1 - x / 5 * (1 - x / 6 * (1 - x / 7))))
                : 1 - d - d * d / 2 * Math.expm1(-x);
        law.check(new Segregated(), new StirredTank(law.tau), left);
    }
}
