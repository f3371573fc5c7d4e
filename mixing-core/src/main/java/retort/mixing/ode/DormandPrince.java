package retort.mixing.ode;

/**
 * The explicit Runge–Kutta pair 5(4) of Dormand and Prince (1980), with Shampine's (1986) interpolant of order 4. The
 * stages are written out because a loop over a tableau costs more than the rates of a small mechanism.
 */
final class DormandPrince implements Stepper {
    private final OdeSystem system;
    private final int size;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[] k5;
    private final double[] k6;
    private final double[] stage;

    DormandPrince(OdeSystem system) {
        this.system = system;
        size = system.size();
        k2 = new double[size];
        k3 = new double[size];
        k4 = new double[size];
        k5 = new double[size];
        k6 = new double[size];
        stage = new double[size];
    }

    @Override
    public double attempt(double t, double h, double[] y, double[] k1, double[] next, double[] k7) {
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * (1.0 / 5 * k1[i]);
        }
        system.derivative(t + h * (1.0 / 5), stage, k2);
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
        }
        system.derivative(t + h * (3.0 / 10), stage, k3);
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
        }
        system.derivative(t + h * (4.0 / 5), stage, k4);
        for (int i = 0; i < size; i++) {
            double slope = 19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i] + 64448.0 / 6561 * k3[i];
            stage[i] = y[i] + h * (slope - 212.0 / 729 * k4[i]);
        }
        system.derivative(t + h * (8.0 / 9), stage, k5);
        for (int i = 0; i < size; i++) {
            double slope = 9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
            stage[i] = y[i] + h * (slope + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
        }
        system.derivative(t + h, stage, k6);
        for (int i = 0; i < size; i++) {
            double slope = 35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
            next[i] = y[i] + h * (slope - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
        }
        system.derivative(t + h, next, k7);

        double[] allowed = stage;
        system.errorScale(t + h, next, allowed);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            double gap = 71.0 / 57600 * k1[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i];
            gap += -17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 1.0 / 40 * k7[i];
            worst = Math.max(worst, Math.abs(h * gap) / allowed[i]);
        }
        return worst;
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public void interpolant(double h, double[] y, double[] k1, double[] next, double[] k7, double[] out, int offset) {
        for (int i = 0; i < size; i++) {
            // Hermite's cubic through both ends, plus bulge · θ²(1 − θ)².
            double bulge = -12715105075.0 / 11282082432.0 * k1[i] + 87487479700.0 / 32700410799.0 * k3[i];
            bulge += -10690763975.0 / 1880347072.0 * k4[i] + 701980252875.0 / 199316789632.0 * k5[i];
            bulge = h * (bulge - 1453857185.0 / 822651844.0 * k6[i] + 69997945.0 / 29380423.0 * k7[i]);
            double change = next[i] - y[i];
            out[offset + i] = y[i];
            out[offset + size + i] = h * k1[i];
            out[offset + 2 * size + i] = 3 * change - h * (2 * k1[i] + k7[i]) + bulge;
            out[offset + 3 * size + i] = -2 * change + h * (k1[i] + k7[i]) - 2 * bulge;
            out[offset + 4 * size + i] = bulge;
            out[offset + 5 * size + i] = 0;
        }
    }
}
