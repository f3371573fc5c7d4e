package retort.mixing.curve;

import static retort.mixing.curve.Chebyshev.DEGREE;
import static retort.mixing.curve.Chebyshev.NODES;

import java.util.Arrays;

/** Extends a {@link Curve} by panels as wide as a tolerance allows, judged by their last Chebyshev coefficients. */
public final class CurveFitter {
    /** The function to follow. */
    public interface Source {
        /** Writes every component at t. */
        void values(double t, double[] out);

        /** Writes the positive error allowed in each component, on a panel that ends at {@code to} with these values. */
        void allowed(double to, double[] valuesAtEnd, double[] out);
    }

    /** A panel narrower than this share of its place has nodes that doubles cannot tell apart. */
    private static final double RESOLUTION = 1e-13;

    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final Curve curve;
    private final Source source;
    private final int size;
    private final double[][] samples;
    private final double[] allowed;
    private final double[] series;
    private final double[] monomials;
    private double width;

    /** Makes a fitter whose first panel tries the given width. */
    public CurveFitter(Curve curve, Source source, double firstWidth) {
        this.curve = curve;
        this.source = source;
        size = curve.size();
        samples = new double[NODES][size];
        allowed = new double[size];
        series = new double[NODES * size];
        monomials = new double[NODES * size];
        width = firstWidth;
    }

    /**
     * Follows the source from the curve's end up to {@code to}, where it takes the limit from the left.
     *
     * @param fromCorner whether the function may jump or bend at the curve's present end
     * @param narrowest a width so small that a straight line will do, whatever the function does
     */
    public void extend(double to, boolean fromCorner, double narrowest) {
        boolean atCorner = fromCorner;
        int failures = 0;
        while (curve.end() < to) {
            double from = curve.end();
            double least = Math.max(narrowest, RESOLUTION * from);
            width = Math.max(width, least);
            double remaining = to - from;
            boolean last = remaining <= 1.1 * width;
            double tried = last ? remaining : Math.min(width, remaining / 2);
            double right = last ? to : from + tried;
            double error = sample(from, right, last);
            if (error <= 1 || tried <= 1.1 * least) {
                curve.append(right, atCorner, monomials, error <= 1 ? toMonomials() : toStraightLine());
                double proposed = error <= 1 ? tried * Math.min(4, growth(error)) : 4 * tried;
                width = last ? Math.max(width, proposed) : proposed;
                atCorner = false;
                failures = 0;
            } else {
                // A second failure points to a singularity, where the error falls slowly with the width.
                double shrink = error < Double.POSITIVE_INFINITY ? growth(error) : 0;
                width = tried * Math.max(0.1, Math.min(shrink, ++failures > 1 ? 0.25 : 0.7));
            }
        }
    }

    private static double growth(double error) {
        return 0.9 * Math.exp(-Math.log(error) / DEGREE);
    }

    /** Expands the source on one panel, and returns the estimated error over the allowed one. */
    private double sample(double from, double to, boolean leftLimit) {
        for (int j = 0; j < DEGREE; j++) {
            source.values(from + (to - from) * Chebyshev.SHARE[j], samples[j]);
        }
        source.values(leftLimit ? Math.nextDown(to) : to, samples[DEGREE]);
        source.allowed(to, samples[DEGREE], allowed);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            // Taken from the first sample, so that a constant stays exactly constant.
            double base = samples[0][i];
            for (int k = 0; k < NODES; k++) {
                double[] analysis = Chebyshev.ANALYSIS[k];
                double sum = 0;
                for (int j = 1; j < NODES; j++) {
                    sum += analysis[j] * (samples[j][i] - base);
                }
                series[k * size + i] = k == 0 ? base + sum : sum;
            }
            double tail = Math.abs(series[DEGREE * size + i]) + 0.5 * Math.abs(series[(DEGREE - 1) * size + i]);
            worst = Math.max(worst, tail / allowed[i]);
        }
        return worst;
    }

    /** Converts the expansion, without the terms that are only rounding, and returns its degree. */
    private int toMonomials() {
        int degree = DEGREE;
        while (degree > 0 && isRounding(degree)) {
            degree--;
        }
        Arrays.fill(monomials, 0);
        for (int k = 0; k <= degree; k++) {
            for (int p = k; p >= 0; p -= 2) {
                for (int i = 0; i < size; i++) {
                    monomials[p * size + i] += Chebyshev.MONOMIAL[k][p] * series[k * size + i];
                }
            }
        }
        return degree;
    }

    private boolean isRounding(int k) {
        for (int i = 0; i < size; i++) {
            if (Math.abs(series[k * size + i]) > ROUNDING * Math.abs(series[i])) {
                return false;
            }
        }
        return true;
    }

    private int toStraightLine() {
        for (int i = 0; i < size; i++) {
            monomials[i] = (samples[DEGREE][i] + samples[0][i]) / 2;
            monomials[size + i] = (samples[DEGREE][i] - samples[0][i]) / 2;
        }
        return 1;
    }
}
