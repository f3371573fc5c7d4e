package retort.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.rtd.Vessels.LEVENSPIEL;
import static retort.rtd.Vessels.row;
import static retort.rtd.Vessels.series;
import static retort.rtd.Vessels.split;
import static retort.rtd.Vessels.tank;
import static retort.rtd.Vessels.tanks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What every distribution must satisfy. Integrals are by Hipparchus, on the breakpoints and landmarks alone. */
class FamilyLawsTest {
    static final List<Rtd> FAMILY = family();

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

    /** The accuracy promised for F. */
    private static final double TOLERANCE = 1e-7;

    private static List<Rtd> family() {
        List<Rtd> family = new ArrayList<>(List.of(
                new PlugFlow(4),
                tank(2.5e-7),
                tanks(0.05, 2),
                tanks(3, 1e9),
                tanks(1e7, 50),
                new Recycle(0, 3),
                new Recycle(7, 0.1),
                new ClosedDispersion(1e-5, 3),
                new ClosedDispersion(17, 3),
                new ClosedDispersion(1e8, 3),
                new OpenDispersion(1e-3, 8),
                new OpenDispersion(1e6, 8),
                new Laminar(6),
                split(0.15, new PlugFlow(0), series(new PlugFlow(5), tanks(0.3, 4))),
                split(1e-4, new ClosedDispersion(1e6, 3), tank(10)),
                series(new ClosedDispersion(1e6, 1), tank(100)),
                series(new Recycle(2, 9), new Recycle(1, 2)),
                series(new Recycle(12, 9), tanks(0.5, 3)),
                series(new Recycle(3, 9), new ClosedDispersion(1e4, 3)),
                series(new Laminar(1), tanks(0.4, 2)),
                series(LEVENSPIEL, LEVENSPIEL),
                row(100, 1e-6, 1, 1e4, 3),
                LEVENSPIEL,
                Measured.ofStep(new double[] {0, 1, 2, 3, 5}, new double[] {0.2, 0.5, 0.8, 0.75, 1})));
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            family.add(Vessels.random(random, 2, 1.5));
        }
        return family;
    }

    /** ∫ g dF up to a time. The first instant after each breakpoint takes its mass from W, as a solver would. */
    private static double integral(Rtd rtd, DoubleUnaryOperator g, double until) {
        double sum = 0;
        List<Breakpoint> points = rtd.breakpoints(until);
        double[] landmarks = rtd.landmarks();
        for (int k = 0; k < points.size(); k++) {
            double origin = points.get(k).time();
            double length = (k + 1 < points.size() ? points.get(k + 1).time() : until) - origin;
            TreeSet<Double> offsets = new TreeSet<>(List.of(length));
            for (double share = 1e-12; share < 0.5; share *= 10) {
                offsets.add(share * Math.min(length, rtd.mean()));
                offsets.add(share * length);
            }
            for (double landmark : landmarks) {
                if (landmark > origin && landmark < origin + length) {
                    offsets.add(landmark - origin);
                }
            }
            double from = offsets.pollFirst();
            sum += g.applyAsDouble(origin) * (points.get(k).mass() + rtd.washout(origin) - rtd.washout(origin, from));
            for (double to : offsets) {
                for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                    double offset = from + (to - from) * RULE.getPoint(i);
                    sum += (to - from)
                            * RULE.getWeight(i)
                            * g.applyAsDouble(origin + offset)
                            * rtd.density(origin, offset);
                }
                from = to;
            }
        }
        return sum;
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void densityAndPointMassesAddUpToF(Rtd rtd) {
        for (double p : new double[] {0.01, 0.4, 0.999}) {
            double t = rtd.quantile(p);
            assertThat(integral(rtd, time -> 1, t)).isCloseTo(rtd.cumulative(t), within(TOLERANCE));
            assertThat(rtd.cumulative(t) + rtd.washout(t)).isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void momentsAreThoseOfTheCurve(Rtd rtd) {
        double mean = rtd.mean();
        assertThat(rtd.washoutIntegral(0)).isCloseTo(mean, within(TOLERANCE * mean));
        if (Double.isFinite(rtd.variance())) {
            double variance = integral(rtd, t -> (t - mean) * (t - mean), rtd.inverseWashout(1e-15));
            assertThat(variance).isCloseTo(rtd.variance(), within(TOLERANCE * rtd.variance()));
        }
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void washoutIntegralIsTheMeanLessTheTimeSpentSoFar(Rtd rtd) {
        double t = 1.1 * rtd.quantile(0.7);
        double spent = integral(rtd, time -> time, t) + t * rtd.washout(t);
        assertThat(rtd.washoutIntegral(t)).isCloseTo(rtd.mean() - spent, within(TOLERANCE * rtd.mean()));
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void inverseWashoutIsTheFirstTimeThatSoLittleIsLeft(Rtd rtd) {
        for (double w : new double[] {0.9, 0.5, 1e-3, 1e-13}) {
            double t = rtd.inverseWashout(w);
            // The slack in t is the root finder's, and that in W the tables'.
            assertThat(rtd.washout(t * (1 + 1e-12))).isLessThanOrEqualTo(w * (1 + 1e-8));
            assertThat(rtd.washout(t * (1 - 1e-12) - Double.MIN_VALUE)).isGreaterThanOrEqualTo(w * (1 - 1e-8));
        }
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void washoutJumpsByEachPointMassAtItsTime(Rtd rtd) {
        for (Breakpoint point : rtd.breakpoints(rtd.inverseWashout(1e-3))) {
            double jump = rtd.washout(Math.nextDown(point.time())) - rtd.washout(point.time());
            assertThat(jump).isCloseTo(point.mass(), within(TOLERANCE));
        }
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void nothingLeavesBeforeTimeZeroAndEverythingInTheEnd(Rtd rtd) {
        assertThat(new double[] {rtd.density(-1), rtd.cumulative(-1), rtd.washout(-1)})
                .containsExactly(new double[] {0, 0, 1}, within(1e-14));
        assertThat(rtd.washoutIntegral(-1)).isCloseTo(rtd.mean() + 1, within(TOLERANCE * (rtd.mean() + 1)));
        double end = Double.POSITIVE_INFINITY;
        assertThat(new double[] {rtd.density(end), rtd.cumulative(end), rtd.washout(end), rtd.washoutIntegral(end)})
                .containsExactly(new double[] {0, 1, 0, 0}, within(1e-14));
    }

    @ParameterizedTest
    @FieldSource("FAMILY")
    void minimumSegregationIsAShareWhereTheVarianceIsFinite(Rtd rtd) {
        if (Double.isFinite(rtd.variance()) && rtd.mean() > 0) {
            assertThat(rtd.minimumSegregation()).isBetween(0.0, 1.0);
        } else {
            assertThat(rtd.minimumSegregation()).isNaN();
        }
    }
}
