package retort.mixing.equipment;

import java.util.Arrays;
import retort.mixing.ReactorException;
import retort.mixing.ode.DenseLu;
import retort.mixing.rates.RateSystem;
import retort.mixing.steady.Balances;
import retort.mixing.steady.Effort;
import retort.mixing.steady.Marcher;
import retort.mixing.steady.Spectrum;

/**
 * The recycle reactor. x is what enters the tube, and d(x) its change in one pass, so the blend at the inlet closes when
 * c₀ − x + R·d(x) = 0. A pass takes x to x + (c₀ − x + R·d)/(1 + R).
 */
final class LoopBalances implements Balances {
    /** Newton's method needs passes smooth to this, whatever the tolerance. */
    private static final double SMOOTH = 1e-11;

    /** Beyond this ratio a pass changes so little that time may be taken as continuous. */
    private static final double MANY_PASSES = 1000;

    /** Beyond this ratio the factor of one pass rounds to 1, so stability is judged in continuous time. */
    private static final double ALL_BUT_A_TANK = 1e8;

    private final double tau;
    private final double ratio;
    private final double[] inlet;
    private final RateSystem rates;
    private final Effort effort;
    private final Batch batch;
    private final DenseLu lu;

    LoopBalances(double tau, double ratio, double[] inlet, Conditions conditions) {
        this.tau = tau;
        this.ratio = ratio;
        this.inlet = inlet;
        rates = conditions.rates();
        effort = conditions.effort();
        batch = new Batch(conditions.times(Math.min(0.01, SMOOTH / conditions.accuracy())), 1 / (1 + ratio));
        lu = new DenseLu(inlet.length);
    }

    @Override
    public RateSystem rates() {
        return rates;
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public int size() {
        return inlet.length;
    }

    @Override
    public double timeScale() {
        return tau;
    }

    @Override
    public double[] inlet() {
        return inlet;
    }

    @Override
    public double[] outlet(double[] x) {
        return Batch.sum(x, batch.change(x, tau / (1 + ratio)));
    }

    @Override
    public void residual(double[] x, double activity, double[] f) {
        double[] change = change(x, activity);
        for (int i = 0; i < f.length; i++) {
            f[i] = (inlet[i] - x[i] + ratio * change[i]) / tau;
        }
    }

    @Override
    public boolean factor(double[] x, double activity, double shift) {
        double[] matrix = lu.matrix();
        sensitivity(x, activity, matrix);
        for (int k = 0; k < matrix.length; k++) {
            matrix[k] = (k % (size() + 1) == 0 ? shift + 1 / tau : 0) - ratio / tau * matrix[k];
        }
        return lu.factor();
    }

    @Override
    public void solve(double[] b) {
        lu.solve(b);
    }

    @Override
    public void advance(double[] x, double duration) {
        if (ratio > MANY_PASSES) {
            new Marcher(this, 1e-6).advance(0, duration, x, new Marcher.Observer() {});
            return;
        }
        for (long passes = Math.max(1, Math.round(duration / tau * (1 + ratio))); passes > 0; passes--) {
            double[] leaving = outlet(x);
            for (int i = 0; i < x.length; i++) {
                x[i] = (inlet[i] + ratio * leaving[i]) / (1 + ratio);
            }
        }
    }

    /** A pass multiplies an upset by (I + ∂d/∂x)·R/(1 + R). */
    @Override
    public boolean isStable(double[] x) {
        double[] matrix = new double[size() * size()];
        sensitivity(x, 1, matrix);
        if (ratio > ALL_BUT_A_TANK) {
            Arrays.setAll(matrix, k -> ratio * matrix[k]);
            return new Spectrum(matrix, size()).largestRealPart() < 1;
        }
        for (int i = 0; i < size(); i++) {
            matrix[i * (size() + 1)] += 1;
        }
        return new Spectrum(matrix, size()).largestModulus() * ratio < 1 + ratio;
    }

    @Override
    public double[] busiest(double[] x) {
        return x;
    }

    /** Writes ∂d/∂x by differences, which hold across the corner where a reactant runs out. */
    private void sensitivity(double[] x, double activity, double[] matrix) {
        double[] change = change(x, activity);
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] += 1e-7 * (Math.abs(x[j]) + 0.01 * rates.layout().scale(j));
            double[] other = change(moved, activity);
            for (int i = 0; i < x.length; i++) {
                matrix[i * x.length + j] = (other[i] - change[i]) / (moved[j] - x[j]);
            }
        }
    }

    /** A search may try a state from which the kinetics cannot be followed. That only ends the try. */
    private double[] change(double[] x, double activity) {
        try {
            return batch.change(x, activity * tau / (1 + ratio));
        } catch (ReactorException e) {
            double[] unknown = new double[x.length];
            Arrays.fill(unknown, Double.NaN);
            return unknown;
        }
    }
}
