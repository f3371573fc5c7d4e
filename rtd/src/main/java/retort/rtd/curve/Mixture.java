package retort.rtd.curve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The form in which any distribution can be composed with any other: point masses, plus delayed copies of curves.
 * Delays, masses and flow splits combine exactly, and only one curve after another needs a numerical convolution.
 */
public final class Mixture {
    /** For one series. Each pair of delayed curves costs one convolution, of some 5 to 100 ms. */
    private static final int MAX_CONVOLUTIONS = 1000;

    /** For the measured curves of one series, where the work grows with the square of this number. */
    private static final int MAX_KINKS = 600;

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
                add(curves, echoes.delays().scaled(shares[i]), echoes.curve());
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

    /**
     * Vessels one after another. Neighbours are joined in pairs, and those in pairs again, so that the work of a long
     * series is small until its last few steps, and one with too many paths is refused early.
     */
    public static Mixture series(List<Mixture> stages) {
        Deque<Mixture> waiting = new ArrayDeque<>();
        // Kinks make every later convolution slow, so measured curves come last.
        Deque<Mixture> kinked = new ArrayDeque<>();
        for (Mixture stage : stages) {
            (stage.kinks() > 0 ? kinked : waiting).add(stage);
        }
        if (kinked.size() > 1 && kinked.stream().mapToInt(Mixture::kinks).sum() > MAX_KINKS) {
            throw new ArithmeticException("the measured curves of the series have more than " + MAX_KINKS
                    + " readings in all, too many to follow; fit models to them, and join those");
        }
        long convolutions = 0;
        while (waiting.size() + kinked.size() > 1) {
            Mixture first = (waiting.isEmpty() ? kinked : waiting).remove();
            Mixture second = (waiting.isEmpty() ? kinked : waiting).remove();
            convolutions += (long) first.curves.size() * second.curves.size();
            if (convolutions > MAX_CONVOLUTIONS) {
                throw new ArithmeticException("the series joins more than " + MAX_CONVOLUTIONS
                        + " pairs of curves, too many to follow; its splits give paths with different delays");
            }
            waiting.add(first.then(second));
        }
        return (waiting.isEmpty() ? kinked : waiting).remove();
    }

    private int kinks() {
        return curves.stream()
                .mapToInt(echoes -> echoes.outline().kinks().length)
                .sum();
    }

    /** This vessel, and then another. */
    private Mixture then(Mixture next) {
        List<Echoes> product = new ArrayList<>();
        for (Echoes second : next.curves) {
            add(product, masses.then(second.delays()), second.curve());
        }
        for (Echoes first : curves) {
            add(product, first.delays().then(next.masses), first.curve());
            for (Echoes second : next.curves) {
                add(product, first.delays().then(second.delays()), Convolution.of(first.curve(), second.curve()));
            }
        }
        return new Mixture(masses.then(next.masses), product);
    }

    /** Blends curves that have the same delays, or a series of k splits would take 2ᵏ convolutions. */
    private static void add(List<Echoes> curves, Comb delays, Curve curve) {
        if (delays.size() == 0) {
            return;
        }
        int followed = delays.size();
        for (int i = 0; i < curves.size(); i++) {
            Echoes other = curves.get(i);
            if (isProportional(delays, other.delays())) {
                double flow = delays.remaining(0);
                double otherFlow = other.delays().remaining(0);
                curves.set(
                        i,
                        new Echoes(
                                delays.scaled(1 + otherFlow / flow), Blend.of(otherFlow, other.curve(), flow, curve)));
                return;
            }
            followed += other.delays().size();
        }
        Comb.requireFew(followed);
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
