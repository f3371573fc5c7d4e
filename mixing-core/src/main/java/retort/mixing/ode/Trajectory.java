package retort.mixing.ode;

import java.util.Arrays;

/** Dense output: the polynomial of every step that an {@link Integrator} took, in ascending time. */
public final class Trajectory {
    /** The room for coefficients is not doubled beyond this, which is 48 MB. */
    private static final int MOST_COEFFICIENTS = 6_000_000;

    private final int size;
    private final int stride;
    private double[] start = new double[32];
    private double[] length = new double[32];
    private double[] coefficients;
    private int steps;

    public Trajectory(int size) {
        this.size = size;
        stride = (Stepper.DEGREE + 1) * size;
        coefficients = new double[start.length * stride];
    }

    /** Forgets every step, and keeps the storage. */
    public void clear() {
        steps = 0;
    }

    /** The number of steps recorded. */
    public int steps() {
        return steps;
    }

    /** The time at which a step begins. */
    public double startOf(int step) {
        return start[step];
    }

    /** Writes y(t), for a t within the steps recorded. */
    public void value(double t, double[] y) {
        int found = Arrays.binarySearch(start, 0, steps, t);
        int step = found >= 0 ? found : Math.max(0, -found - 2);
        double theta = Math.min(1, (t - start[step]) / length[step]);
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int p = Stepper.DEGREE; p >= 0; p--) {
                sum = sum * theta + coefficients[step * stride + p * size + i];
            }
            y[i] = sum;
        }
    }

    void append(Stepper stepper, double t, double h, double[] y, double[] slope, double[] next, double[] nextSlope) {
        if (steps == start.length) {
            if (2 * coefficients.length > MOST_COEFFICIENTS) {
                throw new IntegrationException(true);
            }
            start = Arrays.copyOf(start, 2 * steps);
            length = Arrays.copyOf(length, 2 * steps);
            coefficients = Arrays.copyOf(coefficients, 2 * steps * stride);
        }
        start[steps] = t;
        length[steps] = h;
        stepper.interpolant(h, y, slope, next, nextSlope, coefficients, steps * stride);
        steps++;
    }
}
