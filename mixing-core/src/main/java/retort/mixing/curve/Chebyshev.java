package retort.mixing.curve;

/** Interpolation at the extrema of Chebyshev's polynomial on [−1, 1]. Both ends are nodes, so panels join up. */
final class Chebyshev {
    static final int DEGREE = 12;
    static final int NODES = DEGREE + 1;

    /** The nodes, ascending, as shares of the panel's width. */
    static final double[] SHARE = new double[NODES];

    /** At [k][j], what the value at node j adds to the coefficient of Tₖ. */
    static final double[][] ANALYSIS = new double[NODES][NODES];

    /** At [p][k], the coefficient of xᵖ in Tₖ. */
    static final double[][] MONOMIAL = new double[NODES][NODES];

    static {
        for (int j = 0; j < NODES; j++) {
            double angle = Math.PI * (DEGREE - j) / DEGREE;
            SHARE[j] = (1 + Math.cos(angle)) / 2;
            for (int k = 0; k < NODES; k++) {
                ANALYSIS[k][j] = 2.0 / DEGREE * halfAtEnds(j) * halfAtEnds(k) * Math.cos(k * angle);
            }
        }
        MONOMIAL[0][0] = 1;
        MONOMIAL[1][1] = 1;
        for (int k = 2; k < NODES; k++) {
            for (int p = 0; p <= k; p++) {
                MONOMIAL[p][k] = (p > 0 ? 2 * MONOMIAL[p - 1][k - 1] : 0) - MONOMIAL[p][k - 2];
            }
        }
    }

    private Chebyshev() {}

    private static double halfAtEnds(int index) {
        return index == 0 || index == DEGREE ? 0.5 : 1;
    }
}
