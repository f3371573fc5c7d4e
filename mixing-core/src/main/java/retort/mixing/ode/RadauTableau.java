package retort.mixing.ode;

/** Collocation at the five right Radau points of (0, 1]: the method Radau IIA of order 9. */
public final class RadauTableau {
    public static final int STAGES = 5;

    /** The zeros of P₅(2θ − 1) − P₄(2θ − 1), where P is Legendre's polynomial. */
    public static final double[] NODE = {
        0.057104196114517683, 0.27684301363812383, 0.58359043236891683, 0.86024013565621945, 1
    };

    /** At [i][j], the integral from 0 to node i of the polynomial that is 1 at node j and 0 at the others. */
    public static final double[][] WEIGHT = new double[STAGES][STAGES];

    /** At [j][p], the coefficient of θᵖ⁺¹ in the polynomial that is 1 at node j, and 0 at the others and at θ = 0. */
    public static final double[][] MONOMIAL = new double[STAGES][STAGES];

    static {
        for (int j = 0; j < STAGES; j++) {
            double[] basis = lagrange(NODE, j);
            for (int p = 0; p < STAGES; p++) {
                MONOMIAL[j][p] = basis[p] / NODE[j];
                for (int i = 0; i < STAGES; i++) {
                    WEIGHT[i][j] += basis[p] * Math.pow(NODE[i], p + 1) / (p + 1);
                }
            }
        }
    }

    private RadauTableau() {}

    /** The monomial coefficients of the polynomial that is 1 at node j and 0 at the other four. */
    public static double[] lagrange(double[] node, int j) {
        double[] coefficient = new double[STAGES];
        coefficient[0] = 1;
        for (int m = 0; m < STAGES; m++) {
            if (m != j) {
                for (int p = STAGES - 1; p >= 0; p--) {
                    double shifted = p > 0 ? coefficient[p - 1] : 0;
                    coefficient[p] = (shifted - node[m] * coefficient[p]) / (node[j] - node[m]);
                }
            }
        }
        return coefficient;
    }
}
