package retort.mixing.micromixing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.ClosedDispersion;
import retort.rtd.OpenDispersion;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** A random RTD with its Laplace transform in closed form (Nauman and Buffham, Mixing in Continuous Flow Systems). */
record KnownRtd(Rtd rtd, DoubleUnaryOperator transform) {
    static double logUniform(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Any member or a pair of them, with a mean near tau. */
    static KnownRtd random(SplittableRandom random, double tau) {
        int kind = random.nextInt(4);
        KnownRtd first = member(random, tau);
        if (kind == 0) {
            KnownRtd second = random.nextBoolean() ? plugFlow(0) : member(random, tau * logUniform(random, 0.1, 10));
            double share = random.nextDouble(0.05, 0.95);
            return new KnownRtd(
                    new Parallel(
                            List.of(new Parallel.Branch(share, first.rtd), new Parallel.Branch(1 - share, second.rtd))),
                    s -> share * first.at(s) + (1 - share) * second.at(s));
        }
        if (kind == 1) {
            KnownRtd delay = plugFlow(tau * logUniform(random, 0.01, 3));
            return new KnownRtd(new Series(List.of(delay.rtd, first.rtd)), s -> delay.at(s) * first.at(s));
        }
        return first;
    }

    double at(double s) {
        return transform.applyAsDouble(s);
    }

    private static KnownRtd plugFlow(double tau) {
        return new KnownRtd(new PlugFlow(tau), s -> Math.exp(-s * tau));
    }

    private static KnownRtd member(SplittableRandom random, double tau) {
        double n = logUniform(random, 0.1, 1000);
        double ratio = logUniform(random, 0.01, 10);
        double peclet = logUniform(random, 0.1, 1000);
        return switch (random.nextInt(7)) {
            case 0 -> plugFlow(tau);
            case 1 -> new KnownRtd(new StirredTank(tau), s -> 1 / (1 + s * tau));
            case 2 ->
                new KnownRtd(new Recycle(ratio, tau), s -> {
                    double pass = Math.exp(-s * tau / (1 + ratio));
                    return pass / (1 + ratio - ratio * pass);
                });
            case 3 ->
                new KnownRtd(new ClosedDispersion(peclet, tau), s -> {
                    double a = Math.sqrt(1 + 4 * s * tau / peclet);
                    double below = (1 + a) * (1 + a) - (1 - a) * (1 - a) * Math.exp(-a * peclet);
                    return 4 * a * Math.exp(peclet * (1 - a) / 2) / below;
                });
            case 4 ->
                new KnownRtd(new OpenDispersion(peclet, tau), s -> {
                    double a = Math.sqrt(1 + 4 * s * tau / peclet);
                    return Math.exp(peclet * (1 - a) / 2) / a;
                });
            default -> new KnownRtd(new TanksInSeries(n, tau), s -> Math.exp(-n * Math.log1p(s * tau / n)));
        };
    }
}
