package retort.mixing.curve;

import static retort.mixing.curve.Chebyshev.DEGREE;
import static retort.mixing.curve.Chebyshev.NODES;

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
    private final double[] column = new double[NODES];
    private final double[][] series;
    private final double[] monomials;
    private double width;
    private boolean hasFirstSample;

    /** Makes a fitter whose first panel tries the given width. */
    public CurveFitter(Curve curve, Source source, double firstWidth) {
        this.curve = curve;
        this.source = source;
        size = curve.size();
        samples = new double[NODES][size];
        allowed = new double[size];
        series = new double[size][NODES];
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
        hasFirstSample = false;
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
                double proposed = error <= 1 ? tried * Math.min(6, growth(error)) : 4 * tried;
                width = last ? Math.max(width, proposed) : proposed;
                System.arraycopy(samples[DEGREE], 0, samples[0], 0, size);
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
        double last = leftLimit ? Math.nextDown(to) : to;
        for (int j = hasFirstSample ? 1 : 0; j < NODES; j++) {
            source.values(j < DEGREE ? from + (to - from) * Chebyshev.SHARE[j] : last, samples[j]);
        }
        hasFirstSample = true;
        source.allowed(to, samples[DEGREE], allowed);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            // Taken from the first sample, so that a constant stays exactly constant.
            for (int j = 0; j < NODES; j++) {
                column[j] = samples[j][i] - samples[0][i];
            }
            for (int k = 0; k < NODES; k++) {
                series[i][k] = Polynomials.combination(Chebyshev.ANALYSIS[k], 0, column);
            }
            series[i][0] += samples[0][i];
            double tail = Math.abs(series[i][DEGREE]) + 0.5 * Math.abs(series[i][DEGREE - 1]);
            worst = Math.max(worst, tail / allowed[i]);
        }
        return worst;
    }

    /** Converts the expansion, without the terms that are only rounding, and returns its degree. */
    private int toMonomials() {
        int degree = DEGREE;
        for (; degree > 0 && isRounding(degree); degree--) {
            for (int i = 0; i < size; i++) {
                series[i][degree] = 0;
            }
        }
        for (int i = 0; i < size; i++) {
            for (int p = 0; p <= degree; p++) {
                monomials[p * size + i] = Polynomials.combination(Chebyshev.MONOMIAL[p], 0, series[i]);
            }
        }
        return degree;
    }

    private boolean isRounding(int k) {
        for (int i = 0; i < size; i++) {
            if (Math.abs(series[i][k]) > ROUNDING * Math.abs(series[i][0])) {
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
