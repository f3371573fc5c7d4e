package retort.rtd;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import retort.rtd.curve.Comb;
import retort.rtd.curve.Landmarks;
import retort.rtd.numerics.Digits;

/**
 * Vessels side by side: each function of the whole is the flow-weighted mean of the branches'.
 *
 * @param branches their fractions must sum to 1 within 1e-6, and are scaled to do so exactly
 */
public record Parallel(List<Branch> branches) implements Rtd {
    /** Lets thirds be written to six digits. */
    private static final double SUM_TOLERANCE = 1.0001e-6;

    /**
     * One path through the whole.
     *
     * @param fraction its share of the flow, which may be 0
     * @param rtd its residence times
     */
    public record Branch(double fraction, Rtd rtd) {
        public Branch {
            Require.nonNegativeFinite("fraction", fraction);
            Objects.requireNonNull(rtd, "rtd");
        }
    }

    public Parallel {
        if (branches.isEmpty()) {
            throw new InvalidRtdException("branches", "needs at least one branch");
        }
        double total = 0;
        for (Branch branch : branches) {
            total += branch.fraction();
        }
        if (Math.abs(total - 1) > SUM_TOLERANCE) {
            throw new InvalidRtdException("branches", "the fractions must sum to 1, but sum to " + Digits.of(total));
        }
        List<Branch> scaled = new ArrayList<>();
        for (Branch branch : branches) {
            scaled.add(new Branch(branch.fraction() / total, branch.rtd()));
        }
        branches = List.copyOf(scaled);
    }

    /** A function of a branch. It takes the times as arguments so that hot loops allocate no closure. */
    private interface Function {
        double of(Rtd rtd, double origin, double offset);
    }

    private double weighted(Function function, double origin, double offset) {
        double sum = 0;
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            if (branch.fraction() > 0) { // or an idle laminar branch would add 0·∞
                sum += branch.fraction() * function.of(branch.rtd(), origin, offset);
            }
        }
        return sum;
    }

    @Override
    public double density(double t) {
        return density(t, 0);
    }

    @Override
    public double density(double origin, double offset) {
        return weighted(Rtd::density, origin, offset);
    }

    @Override
    public double washout(double t) {
        return washout(t, 0);
    }

    @Override
    public double washout(double origin, double offset) {
        return Math.min(1, weighted(Rtd::washout, origin, offset));
    }

    @Override
    public double cumulative(double t) {
        double cumulative = weighted((rtd, time, unused) -> rtd.cumulative(time), t, 0);
        // The fractions' sum may miss 1 by a rounding error, and F must still end at 1.
        return cumulative > 1 - 1e-14 ? 1 - washout(t) : cumulative;
    }

    @Override
    public double washoutIntegral(double t) {
        return weighted((rtd, time, unused) -> rtd.washoutIntegral(time), t, 0);
    }

    @Override
    public double mean() {
        return weighted((rtd, origin, offset) -> rtd.mean(), 0, 0);
    }

    @Override
    public double variance() {
        return weighted((rtd, mean, unused) -> rtd.variance() + Math.pow(rtd.mean() - mean, 2), mean(), 0);
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        List<Breakpoint> points = new ArrayList<>();
        for (Branch branch : flowing()) {
            List<Breakpoint> own = branch.rtd().breakpoints(until);
            Comb.requireFew((long) points.size() + own.size());
            for (Breakpoint point : own) {
                points.add(new Breakpoint(point.time(), branch.fraction() * point.mass(), point.singular()));
            }
        }
        return Breakpoints.merge(points);
    }

    @Override
    public double[] landmarks() {
        return Landmarks.union(
                flowing().stream().map(branch -> branch.rtd().landmarks()).toList());
    }

    /** The branches that carry any flow. */
    List<Branch> flowing() {
        return branches.stream().filter(branch -> branch.fraction() > 0).toList();
    }
}
