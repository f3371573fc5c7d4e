package retort.rtd.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The form in which any distribution can be composed with any other: point masses, plus delayed copies of curves.
 * Delays, masses and flow splits combine exactly, and only one curve after another needs a numerical convolution.
 */
public final class Mixture {
    /** Each pair of delayed curves in a series costs one convolution of some 10 to 100 ms. */
    private static final int MAX_CONVOLUTIONS = 400;

    private final Comb masses;
    private final List<Echoes> curves;

    private Mixture(Comb masses, List<Echoes> curves) {
        this.masses = masses;
        this.curves = curves;
    }

    /** Point masses alone. */
    public static Mixture of(Comb masses) {
        return new Mixture(masses, List.of());
    }

    /** Vessels side by side, each with its share of the flow. */
    public static Mixture parallel(List<Mixture> branches, double[] shares) {
        Comb masses = Comb.EMPTY;
        List<Echoes> curves = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            masses = masses.beside(branches.get(i).masses.scaled(shares[i]));
            for (Echoes echoes : branches.get(i).curves) {
                add(curves, echoes.delays.scaled(shares[i]), echoes.curve);
            }
        }
        return new Mixture(masses, curves);
    }

    /** A curve after its delay, beside a share of the flow that leaves at once. */
    public static Mixture bypassed(double share, Comb delay, Curve curve) {
        return new Mixture(Comb.single(0, share), List.of(new Echoes(delay, curve)));
    }

    public Comb masses() {
        return masses;
    }

    public List<Echoes> curves() {
        return curves;
    }

    /** This vessel, and then another. */
    public Mixture then(Mixture next) {
        if (curves.size() * next.curves.size() > MAX_CONVOLUTIONS) {
            throw new ArithmeticException("the series has more than " + MAX_CONVOLUTIONS
                    + " paths with different delays and curves, too many to follow");
        }
        List<Echoes> product = new ArrayList<>();
        for (Echoes second : next.curves) {
            add(product, masses.then(second.delays), second.curve);
        }
        for (Echoes first : curves) {
            add(product, first.delays.then(next.masses), first.curve);
            for (Echoes second : next.curves) {
                add(product, first.delays.then(second.delays), Convolution.of(first.curve, second.curve));
            }
        }
        return new Mixture(masses.then(next.masses), product);
    }

    /** Blends curves that have the same delays, or a series of k splits would take 2ᵏ convolutions. */
    private static void add(List<Echoes> curves, Comb delays, Curve curve) {
        if (delays.size() == 0) {
            return;
        }
        for (int i = 0; i < curves.size(); i++) {
            Echoes other = curves.get(i);
            if (isProportional(delays, other.delays)) {
                double flow = delays.remaining(0);
                double otherFlow = other.delays.remaining(0);
                curves.set(
                        i,
                        new Echoes(delays.scaled(1 + otherFlow / flow), Blend.of(otherFlow, other.curve, flow, curve)));
                return;
            }
        }
        curves.add(new Echoes(delays, curve));
    }

    private static boolean isProportional(Comb a, Comb b) {
        if (!Arrays.equals(a.times, b.times)) {
            return false;
        }
        for (int i = 1; i < a.size(); i++) {
            if (!(Math.abs(a.masses[i] / a.masses[0] / (b.masses[i] / b.masses[0]) - 1) < 1e-13)) {
                return false;
            }
        }
        return true;
    }
}
