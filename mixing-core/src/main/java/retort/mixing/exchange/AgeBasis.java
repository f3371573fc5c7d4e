package retort.mixing.exchange;

import static retort.mixing.ode.RadauTableau.NODE;

import retort.mixing.ode.RadauTableau;

/**
 * The polynomials of one element in age, by their values at the Radau points. With upwind fluxes, the discontinuous
 * Galerkin method on them is the Radau IIA method in age (Lasaint and Raviart 1974).
 */
final class AgeBasis {
    static final int NODES = RadauTableau.STAGES;

    /** At [k][j], what node j's excess over the inflow adds to the slope at node k, on an element of width 1. */
    static final double[][] SLOPE = new double[NODES][NODES];

    /** The sums of the rows of {@link #SLOPE}. */
    static final double[] INFLOW = new double[NODES];

    /** At [j][p], the coefficient of xᵖ in the polynomial that is 1 at node j, where x runs from −1 to 1. */
    static final double[][] MONOMIAL = new double[NODES][];

    /** What each node adds to the value at the element's young end. */
    static final double[] AT_START = new double[NODES];

    /** What each node adds to the coefficient of the highest Legendre polynomial. */
    static final double[] HIGHEST = new double[NODES];

    /** At [half][k][j], what node j of an element adds to node k of that half of it. */
    static final double[][][] TO_HALF = new double[2][NODES][NODES];

    /** At [half][j][k], what node k of that half adds to node j of the least-squares fit on the whole. */
    static final double[][][] FROM_HALF = new double[2][NODES][NODES];

    static {
        double[] local = new double[NODES];
        for (int j = 0; j < NODES; j++) {
            local[j] = 2 * NODE[j] - 1;
        }
        double[] quadrature = RadauTableau.WEIGHT[NODES - 1];
        for (int j = 0; j < NODES; j++) {
            MONOMIAL[j] = RadauTableau.lagrange(local, j);
            AT_START[j] = value(j, -1);
            HIGHEST[j] = MONOMIAL[j][NODES - 1] * 8 / 35;
            for (int k = 0; k < NODES; k++) {
                for (int p = 0; p < NODES; p++) {
                    SLOPE[k][j] += (p + 1) * RadauTableau.MONOMIAL[j][p] * Math.pow(NODE[k], p);
                }
                INFLOW[k] += SLOPE[k][j];
                for (int half = 0; half < 2; half++) {
                    TO_HALF[half][k][j] = value(j, NODE[k] + half - 1);
                    FROM_HALF[half][j][k] = TO_HALF[half][k][j] * quadrature[k] / (2 * quadrature[j]);
                }
            }
        }
    }

    private AgeBasis() {}

    private static double value(int j, double x) {
        double sum = 0;
        for (int p = NODES - 1; p >= 0; p--) {
            sum = sum * x + MONOMIAL[j][p];
        }
        return sum;
    }
}
