package retort.rtd;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import retort.rtd.numerics.Digits;

/**
 * Plug flow with recycle: the share (1/(1+R))·(R/(1+R))^(k−1) leaves after k passes, at t = kτ/(1+R).
 * Source: Rippin, Industrial and Engineering Chemistry Fundamentals 6 (1967) 488.
 *
 * @param ratio R, the recycled flow over the feed flow, at most 1e12
 * @param tau volume over feed flow, which is the mean residence time
 */
public record Recycle(double ratio, double tau) implements Rtd {
    /** Beyond this, the times of neighbouring passes far out in the tail round to the same number. */
    private static final double HIGHEST_RATIO = 1e12;

    public Recycle {
        Require.nonNegativeFinite("ratio", ratio);
        if (ratio > HIGHEST_RATIO) {
            throw new InvalidRtdException(
                    "ratio", "must be at most " + Digits.of(HIGHEST_RATIO) + ", but is " + Digits.of(ratio));
        }
        ratio += 0.0; // turns −0 into 0
        Require.positiveFinite("tau", tau);
    }

    private double timeOf(double passes) {
        return passes * tau / (1 + ratio);
    }

    /** The number of passes complete at t, in exact agreement with the breakpoints' rounded times. */
    private double passesBy(double t) {
        double passes = Math.floor(t / tau * (1 + ratio));
        if (timeOf(passes) > t) {
            passes--;
        } else if (timeOf(passes + 1) <= t) {
            passes++;
        }
        return Math.max(0, passes);
    }

    /** The logarithm of the share still inside after this many passes. */
    private double logRemaining(double passes) {
        return passes == 0 ? 0 : -passes * Math.log1p(1 / ratio);
    }

    @Override
    public double density(double t) {
        return 0;
    }

    @Override
    public double washout(double t) {
        return Math.exp(logRemaining(passesBy(t)));
    }

    @Override
    public double cumulative(double t) {
        return Math.abs(Math.expm1(logRemaining(passesBy(t))));
    }

    @Override
    public double washoutIntegral(double t) {
        double passes = passesBy(t);
        double washout = Math.exp(logRemaining(passes));
        // Fluid that starts another pass has the whole mean ahead of it.
        return washout == 0 ? 0 : washout * (tau + (timeOf(passes) - t));
    }

    @Override
    public double inverseWashout(double w) {
        Require.probability(w);
        if (ratio == 0 || w == 1) {
            return w == 1 ? 0 : tau;
        }
        double passes = Math.ceil(Math.log(w) / logRemaining(1));
        if (Math.exp(logRemaining(passes)) > w) {
            passes++;
        } else if (w > 0 && Math.exp(logRemaining(passes - 1)) <= w) {
            passes--;
        }
        return timeOf(passes);
    }

    @Override
    public double mean() {
        return tau;
    }

    @Override
    public double variance() {
        return tau * tau * ratio / (1 + ratio);
    }

    @Override
    public double minimumSegregation() {
        return 1 / (1 + 12 * ratio * (1 + ratio));
    }

    /** A view that computes each point when asked, since a high ratio has millions. It ends after 2³¹ − 1 of them. */
    @Override
    public List<Breakpoint> breakpoints(double until) {
        int count = (int) passesBy(Math.min(until, inverseWashout(Double.MIN_NORMAL)));
        return new AbstractList<>() {
            @Override
            public Breakpoint get(int index) {
                Objects.checkIndex(index, count);
                return new Breakpoint(timeOf(index + 1.0), Math.exp(logRemaining(index)) / (1 + ratio), false);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    @Override
    public double[] landmarks() {
        return new double[0];
    }
}
