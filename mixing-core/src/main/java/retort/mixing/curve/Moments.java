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

    private static final int SMOOTH_POINTS = 8;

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
        over(from, to, to, shift, degree, GaussRule.MOST_POINTS, moments);
    }

    /** The same, but only as far as {@code until}, and with at most so many points on a panel of w. */
    private void over(double from, double to, double until, double shift, int degree, int points, double[] moments) {
        Arrays.fill(moments, 0);
        double stretch = 2 / (to - from);
        int panel = curve.panelAt(from + shift);
        for (double left = from; left < until && panel < curve.panels(); ) {
            int storey = left == from || storeys.length == 1 ? 0 : highestStorey(panel, until + shift);
            Curve source = storeys[storey];
            int index = panel >> (storey * FAN_BITS);
            double right = Math.min(until, source.edge(index + 1) - shift);
            if (right > left) {
                int exact = degree + source.degree(index);
                GaussRule rule = GaussRule.exactFor(storey == 0 ? Math.min(exact, 2 * points - 1) : exact);
                double width = right - left;
                source.addMoments(
                        index, rule, left + shift, width, (left - from) * stretch - 1, width * stretch, moments);
                left = right;
            }
            panel += 1 << (storey * FAN_BITS);
        }
    }

    /**
     * Adds ∫ f(α)·w(α + shift) dα over all of f to {@code sum}. Neither w nor the first component of f may rise, and
     * that component sets the scale of the others.
     *
     * <p>Both curves were cut into panels on which degree 12 just reaches their tolerance. So 8 points reach it for
     * their product, and a stretch that adds little needs proportionately fewer digits and points.
     *
     * @param negligible the error that may be made in the first component
     * @param tolerance the relative accuracy of the two curves
     * @param moments scratch of {@link #LENGTH}
     */
    public void addIntegral(
            Curve f, double shift, double negligible, double tolerance, double[] sum, double[] moments) {
        double until = curve.end() - shift;
        double pointsPerBit = -(SMOOTH_POINTS - 2.0) / Math.getExponent(tolerance);
        for (int panel = 0; panel < f.panels() && f.edge(panel) < until; panel++) {
            double from = f.edge(panel);
            double to = f.edge(panel + 1);
            double bound = (to - from) * f.valueAtStart(panel) * curve.value(curve.panelAt(from + shift), from + shift);
            if (bound > negligible / f.panels()) {
                int bits = Math.max(0, Math.getExponent(bound / negligible));
                over(from, to, to, shift, f.degree(panel), 2 + (int) (pointsPerBit * bits), moments);
                f.addCombination(panel, moments, sum);
            }
        }
    }

    /** Returns ∫ f′(α)·w(α) dα from 0 to {@code until}. */
    public double[] slopeIntegral(Curve f, double until) {
        double[] sum = new double[f.size()];
        double[] moments = new double[LENGTH];
        for (int panel = 0; panel < f.panels() && f.edge(panel) < until; panel++) {
            double from = f.edge(panel);
            double to = f.edge(panel + 1);
            over(from, to, Math.min(to, until), 0, f.degree(panel) - 1, GaussRule.MOST_POINTS, moments);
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
