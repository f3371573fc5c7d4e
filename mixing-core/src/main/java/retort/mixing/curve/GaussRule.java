package retort.mixing.curve;

/**
 * Gauss–Legendre quadrature on [0, 1]. The few rules in use are found here by Newton's method, which spares every run
 * the loading of a library's rule factory.
 */
public final class GaussRule {
    /** Enough points for the product of two panels of a {@link Curve}. */
    private static final int MOST_POINTS = Chebyshev.NODES;

    private static final GaussRule[] RULES = new GaussRule[MOST_POINTS + 1];

    static {
        for (int points = 1; points <= MOST_POINTS; points++) {
            RULES[points] = new GaussRule(points);
        }
    }

    private final double[] node;
    private final double[] weight;

    private GaussRule(int points) {
        node = new double[points];
        weight = new double[points];
        double[] legendre = new double[points + 1];
        for (int j = 0; j < points; j++) {
            double x = -Math.cos(Math.PI * (j + 0.75) / (points + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 6; iteration++) {
                legendre(x, legendre);
                slope = points * (x * legendre[points] - legendre[points - 1]) / (x * x - 1);
                x -= legendre[points] / slope;
            }
            node[j] = (1 + x) / 2;
            weight[j] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    /** The shortest rule that is exact for polynomials of this degree, or else the longest there is. */
    public static GaussRule exactFor(int degree) {
        return RULES[Math.min(MOST_POINTS, degree / 2 + 1)];
    }

    /** Fills the array, of two entries or more, with Legendre's polynomials P₀(x), P₁(x) and so on. */
    public static void legendre(double x, double[] out) {
        out[0] = 1;
        out[1] = x;
        for (int k = 2; k < out.length; k++) {
            out[k] = ((2 * k - 1) * x * out[k - 1] - (k - 1) * out[k - 2]) / k;
        }
    }

    /** At [k][p], the coefficient of xᵖ in Pₖ, up to the degree of a curve. */
    static double[][] legendreMonomials() {
        double[][] monomials = new double[Chebyshev.NODES][Chebyshev.NODES];
        monomials[0][0] = 1;
        monomials[1][1] = 1;
        for (int k = 2; k < Chebyshev.NODES; k++) {
            for (int p = 0; p <= k; p++) {
                double raised = p > 0 ? monomials[k - 1][p - 1] : 0;
                monomials[k][p] = ((2 * k - 1) * raised - (k - 1) * monomials[k - 2][p]) / k;
            }
        }
        return monomials;
    }

    public int points() {
        return node.length;
    }

    public double node(int j) {
        return node[j];
    }

    public double weight(int j) {
        return weight[j];
    }
}
