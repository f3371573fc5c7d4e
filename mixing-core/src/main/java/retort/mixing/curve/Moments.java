package retort.mixing.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integrals of polynomials against a shifted scalar curve w, which counts as 0 beyond its end. Threads can share it.
 *
 * <p>A tracer record has thousands of panels. Against a polynomial, a run of them may be replaced by its least-squares
 * polynomial without any error, so a pyramid of such runs makes the cost logarithmic in their number.
 */
public final class Moments {
    /** Room for the moments of any degree that a curve has. */
    public static final int LENGTH = Chebyshev.NODES;

    /** Each panel of a storey spans 2 to this power of the panels below. */
    private static final int FAN_BITS = 2;

    private static final int WORTH_A_PYRAMID = 64;

    /** From the first panel of a falling integrand that adds this share of the allowed error, the rest is dropped. */
    private static final double NEGLIGIBLE_SHARE = 0.1;

    private final Curve curve;
    private final Curve[] storeys;

    public Moments(Curve curve) {
        this.curve = curve;
        List<Curve> all = new ArrayList<>();
        all.add(curve);
        for (Curve below = curve; curve.panels() > WORTH_A_PYRAMID && below.panels() >> FAN_BITS > 0; ) {
            below = coarsen(below);
            all.add(below);
        }
        storeys = all.toArray(new Curve[0]);
    }

    /**
     * Writes ∫ xᵏ·w(α + shift) dα from {@code from} to {@code to} for each k up to the degree, where x runs from −1 to
     * 1 across that interval. The entries beyond the degree are not exact.
     */
    public void over(double from, double to, double shift, int degree, double[] moments) {
        Arrays.fill(moments, 0);
        add(curve.panelAt(from + shift), from, to, to, shift, degree, 0, 0, moments);
    }

    /**
     * Adds ∫ f(α)·w(α + shift) dα over all of f to {@code sum}. Neither w nor the first component of f may rise, and
     * that component sets the scale of the others.
     *
     * <p>Both curves were cut into panels on which degree 12 just reaches their tolerance. A little more reaches it for
     * their product, and a stretch that adds little needs proportionately fewer digits and points.
     *
     * @param negligible the error that may be made in the first component
     * @param tolerance the relative accuracy of the two curves
     * @param moments scratch of {@link #LENGTH}
     */
    public void addIntegral(
            Curve f, double shift, double negligible, double tolerance, double[] sum, double[] moments) {
        int bitsOfTolerance = -Math.getExponent(tolerance);
        int first = curve.panelAt(shift);
        for (int panel = 0; panel < f.panels() && first < curve.panels(); panel++) {
            double from = f.edge(panel);
            double to = f.edge(panel + 1);
            double importance = f.valueAtStart(panel) / negligible;
            if (importance * (to - from) * curve.valueAtStart(first) < NEGLIGIBLE_SHARE) {
                return;
            }
            Arrays.fill(moments, 0);
            first = add(first, from, to, to, shift, f.degree(panel), importance, bitsOfTolerance, moments);
            f.addCombination(panel, moments, sum);
        }
    }

    /**
     * Adds the moments as far as {@code until}, from a panel of w on, and returns the panel in which they end.
     *
     * @param importance the other factor's size over the error allowed, or 0 for an exact result
     */
    private int add(
            int first,
            double from,
            double to,
            double until,
            double shift,
            int degree,
            double importance,
            int bitsOfTolerance,
            double[] moments) {
        double stretch = 2 / (to - from);
        double left = from;
        for (int panel = first; panel < curve.panels(); ) {
            int storey = left == from || storeys.length == 1 ? 0 : highestStorey(panel, until + shift);
            Curve source = storeys[storey];
            int index = panel >> (storey * FAN_BITS);
            double end = source.edge(index + 1) - shift;
            double width = (end < until ? end : until) - left;
            if (width > 0) {
                int needed = degree + source.degree(index);
                if (importance > 0 && storey == 0) {
                    // Each halving of the piece, within both panels, gains a bit for each degree.
                    double widest = Math.min(to - from, curve.edge(panel + 1) - curve.edge(panel));
                    int bits = Math.getExponent(importance * width * curve.valueAtStart(panel));
                    int bitsPerTwelve = bitsOfTolerance + Chebyshev.DEGREE * Math.getExponent(widest / width);
                    needed = Math.min(needed, 2 + Math.max(0, Chebyshev.DEGREE * bits / bitsPerTwelve));
                }
                GaussRule rule = GaussRule.exactFor(needed);
                source.addMoments(
                        index, rule, left + shift, width, (left - from) * stretch - 1, width * stretch, moments);
                left = end;
            }
            if (end >= until) {
                return panel;
            }
            panel += 1 << (storey * FAN_BITS);
        }
        return curve.panels();
    }

    /** Returns ∫ f′(α)·w(α) dα from 0 to {@code until}. */
    public double[] slopeIntegral(Curve f, double until) {
        double[] sum = new double[f.size()];
        double[] moments = new double[LENGTH];
        for (int panel = 0; panel < f.panels() && f.edge(panel) < until; panel++) {
            double from = f.edge(panel);
            double to = f.edge(panel + 1);
            Arrays.fill(moments, 0);
            add(curve.panelAt(from), from, to, Math.min(to, until), 0, f.degree(panel) - 1, 0, 0, moments);
            for (int k = f.degree(panel); k > 0; k--) {
                moments[k] = 2 * k * moments[k - 1] / (to - from);
            }
            moments[0] = 0;
            f.addCombination(panel, moments, sum);
        }
        return sum;
    }

    /** The highest storey with a panel that begins where this one of the curve does, and ends in time. */
    private int highestStorey(int panel, double until) {
        int storey = Math.min(storeys.length - 1, Integer.numberOfTrailingZeros(panel) / FAN_BITS);
        for (; storey > 0; storey--) {
            int after = panel + (1 << (storey * FAN_BITS));
            if (after <= curve.panels() && curve.edge(after) <= until) {
                break;
            }
        }
        return storey;
    }

    private static Curve coarsen(Curve fine) {
        double[][] legendre = GaussRule.legendreMonomials();
        GaussRule rule = GaussRule.exactFor(2 * Chebyshev.DEGREE);
        Curve coarse = new Curve(1);
        double[] basis = new double[LENGTH];
        for (int first = 0; first + (1 << FAN_BITS) <= fine.panels(); first += 1 << FAN_BITS) {
            double from = fine.edge(first);
            double to = fine.edge(first + (1 << FAN_BITS));
            double[] series = new double[LENGTH];
            for (int panel = first; panel < first + (1 << FAN_BITS); panel++) {
                double width = fine.edge(panel + 1) - fine.edge(panel);
                for (int j = 0; j < rule.points(); j++) {
                    double t = fine.edge(panel) + width * rule.node(j);
                    double term = width / (to - from) * rule.weight(j) * fine.value(panel, t);
                    GaussRule.legendre(2 * (t - from) / (to - from) - 1, basis);
                    for (int k = 0; k < LENGTH; k++) {
                        series[k] += (2 * k + 1) * term * basis[k];
                    }
                }
            }
            double[] monomials = new double[LENGTH];
            for (int k = 0; k < LENGTH; k++) {
                for (int p = 0; p <= k; p++) {
                    monomials[p] += series[k] * legendre[k][p];
                }
            }
            coarse.append(to, false, monomials, Chebyshev.DEGREE);
        }
        return coarse;
    }
}
