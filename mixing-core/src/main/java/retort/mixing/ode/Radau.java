package retort.mixing.ode;

import static retort.mixing.ode.RadauTableau.MONOMIAL;
import static retort.mixing.ode.RadauTableau.NODE;
import static retort.mixing.ode.RadauTableau.STAGES;
import static retort.mixing.ode.RadauTableau.WEIGHT;

/**
 * The L-stable implicit method Radau IIA: Yᵢ = y + h·Σⱼ aᵢⱼ·f(t + cⱼh, Yⱼ). Source: Hairer and Wanner, Solving Ordinary
 * Differential Equations II, section IV.8.
 *
 * <p>The textbook freezes one Jacobian and stops when the corrections are small. That fails silently where a reactant
 * of order below 1 is exhausted, since a huge Jacobian makes every correction small. Here each stage has its own
 * Jacobian, and it is the residual that must be small.
 */
final class Radau implements Stepper {
    private static final int MAX_ITERATIONS = 12;

    /** About the real eigenvalue of the tableau, which scales the embedded error estimate. */
    private static final double GAMMA = 0.16;

    /** Shares of a step that lie between its stages. */
    private static final double[] PROBES = {0.43, 0.94};

    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final OdeSystem system;
    private final int size;
    private final double[][] stage;
    private final double[][] stageSlope;
    private final double[][] stageJacobian;
    private final double[] residual;
    private final double[] allowed;
    private final double[] magnitude;
    private final double[] noise;
    private final double[] defect;
    private final Lu newton;
    private final Lu filter;

    Radau(OdeSystem system) {
        this.system = system;
        size = system.size();
        stage = new double[STAGES][size];
        stageSlope = new double[STAGES][size];
        stageJacobian = new double[STAGES][size * size];
        residual = new double[STAGES * size];
        allowed = new double[size];
        magnitude = new double[size];
        noise = new double[size];
        defect = new double[size];
        newton = Lu.of(STAGES * size);
        filter = Lu.of(size);
    }

    @Override
    public double attempt(double t, double h, double[] y, double[] slope, double[] next, double[] nextSlope) {
        for (int s = 0; s < STAGES; s++) {
            system.guess(t, y, t + NODE[s] * h, stage[s]);
        }
        double forcingError = forcingError(t, h, y);
        if (forcingError > 1) {
            return forcingError;
        }
        if (!solveStages(t, h, y)) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(stage[STAGES - 1], 0, next, 0, size);
        system.derivative(t + h, next, nextSlope);
        // Stiffness damps an error only if it lasts, so the milder of the two ends decides.
        return Math.max(forcingError, Math.max(error(h, y, slope, t, y), error(h, y, slope, t + h, next)));
    }

    /**
     * How badly a polynomial follows the guess between the stages. The damped estimate cannot see that, and would let
     * a step pass over a burst of feed that brings an exhausted reactant back.
     */
    private double forcingError(double t, double h, double[] y) {
        system.errorScale(t + h, stage[STAGES - 1], allowed);
        double worst = 0;
        for (double theta : PROBES) {
            system.guess(t, y, t + theta * h, defect);
            for (int i = 0; i < size; i++) {
                double change = 0;
                for (int p = STAGES - 1; p >= 0; p--) {
                    change = (change + coefficient(p, y, i)) * theta;
                }
                worst = Math.max(worst, Math.abs(y[i] + change - defect[i]) / allowed[i]);
            }
        }
        return worst;
    }

    private boolean solveStages(double t, double h, double[] y) {
        double previous = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            for (int s = 0; s < STAGES; s++) {
                system.derivative(t + NODE[s] * h, stage[s], stageSlope[s]);
                system.jacobian(t + NODE[s] * h, stage[s], stageJacobian[s]);
            }
            system.errorScale(t + h, stage[STAGES - 1], allowed);
            double norm = computeResidual(h, y);
            if (!Double.isFinite(norm)) {
                return false;
            }
            boolean converged = residualIsNegligible(t, h);
            boolean factorsServe = iteration > 0 && (norm < 0.01 * previous || norm < 0.1);
            if (!factorsServe && !factorNewton(h)) {
                return false;
            }
            newton.solve(residual);
            for (int s = 0; s < STAGES; s++) {
                for (int i = 0; i < size; i++) {
                    stage[s][i] += residual[s * size + i];
                }
            }
            if (converged) {
                return true;
            }
            previous = norm;
        }
        return false;
    }

    private double computeResidual(double h, double[] y) {
        double norm = 0;
        for (int s = 0; s < STAGES; s++) {
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int m = 0; m < STAGES; m++) {
                    sum += WEIGHT[s][m] * stageSlope[m][i];
                }
                residual[s * size + i] = y[i] - stage[s][i] + h * sum;
                norm = Math.max(norm, Math.abs(residual[s * size + i]) / allowed[i]);
            }
        }
        return norm;
    }

    /** Whether the residual is within the tolerance, or no more than rounding the stages would cause. */
    private boolean residualIsNegligible(double t, double h) {
        system.magnitude(t + h, stage[STAGES - 1], magnitude);
        for (int i = 0; i < size; i++) {
            double sensitivity = 0;
            for (int s = 0; s < STAGES; s++) {
                for (int j = 0; j < size; j++) {
                    sensitivity +=
                            Math.abs(stageJacobian[s][i * size + j]) * Math.max(magnitude[j], Math.abs(stage[s][j]));
                }
            }
            noise[i] = ROUNDING * (h * sensitivity / STAGES + Math.abs(stage[STAGES - 1][i]));
        }
        for (int k = 0; k < residual.length; k++) {
            if (Math.abs(residual[k]) > 0.1 * allowed[k % size] + noise[k % size]) {
                return false;
            }
        }
        return true;
    }

    private boolean factorNewton(double h) {
        double[] matrix = newton.matrix();
        int order = STAGES * size;
        for (int s = 0; s < STAGES; s++) {
            for (int i = 0; i < size; i++) {
                int row = (s * size + i) * order;
                for (int m = 0; m < STAGES; m++) {
                    double weight = -h * WEIGHT[s][m];
                    for (int j = 0; j < size; j++) {
                        matrix[row + m * size + j] = weight * stageJacobian[m][i * size + j];
                    }
                }
                matrix[row + s * size + i] += 1;
            }
        }
        return newton.factor();
    }

    /** The polynomial's defect at the start of the step, damped by (I − γhJ)⁻¹ with J taken at the given point. */
    private double error(double h, double[] y, double[] slope, double atTime, double[] atState) {
        double[] matrix = filter.matrix();
        system.jacobian(atTime, atState, matrix);
        for (int k = 0; k < matrix.length; k++) {
            matrix[k] *= -GAMMA * h;
        }
        for (int i = 0; i < size; i++) {
            matrix[i * size + i] += 1;
            defect[i] = GAMMA * (h * slope[i] - coefficient(0, y, i));
        }
        if (!filter.factor()) {
            return Double.POSITIVE_INFINITY;
        }
        filter.solve(defect);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            worst = Math.max(worst, Math.abs(defect[i]) / allowed[i]);
        }
        return worst;
    }

    /** The coefficient of θᵖ⁺¹ in component i of the collocation polynomial. */
    private double coefficient(int p, double[] y, int i) {
        double sum = 0;
        for (int s = 0; s < STAGES; s++) {
            sum += MONOMIAL[s][p] * (stage[s][i] - y[i]);
        }
        return sum;
    }

    @Override
    public int errorOrder() {
        return STAGES + 1;
    }

    @Override
    public void interpolant(
            double h, double[] y, double[] slope, double[] next, double[] nextSlope, double[] out, int offset) {
        for (int i = 0; i < size; i++) {
            out[offset + i] = y[i];
            for (int p = 0; p < DEGREE; p++) {
                out[offset + (p + 1) * size + i] = coefficient(p, y, i);
            }
        }
    }
}
