package retort.mixing.vessel;

import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;

/** b′ = r(b): an element of fluid that reacts by itself. */
public final class BatchEquations implements OdeSystem {
    private final Chemistry chemistry;
    private final double tolerance;

    public BatchEquations(Chemistry chemistry, double tolerance) {
        this.chemistry = chemistry;
        this.tolerance = Math.max(tolerance, Accuracy.FINEST);
    }

    /** Returns a new array with what a state becomes in a given time. */
    public static double[] react(Chemistry chemistry, Accuracy accuracy, double[] start, double time) {
        double[] state = start.clone();
        try {
            new Integrator(new BatchEquations(chemistry, 0.1 * accuracy.local())).advance(0, time, state);
        } catch (IntegrationException e) {
            throw chemistry.failure(e, state);
        }
        return state;
    }

    @Override
    public int size() {
        return chemistry.size();
    }

    @Override
    public void derivative(double t, double[] y, double[] dydt) {
        chemistry.rates().rates(y, dydt);
    }

    @Override
    public void jacobian(double t, double[] y, double[] jacobian) {
        chemistry.rates().jacobian(y, jacobian, size());
    }

    @Override
    public void errorScale(double t, double[] y, double[] allowed) {
        chemistry.errorScale(tolerance, y, allowed);
    }
}
