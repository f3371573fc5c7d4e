package retort.mixing.ode;

/** The system y′ = f(t, y), and how accurately it is wanted. Every method fills the array it is handed last. */
public interface OdeSystem {
    /** The number of components of y. */
    int size();

    /** Writes f(t, y). */
    void derivative(double t, double[] y, double[] dydt);

    /** Writes ∂fᵢ/∂yⱼ at {@code i * size() + j}, zeros included. */
    void jacobian(double t, double[] y, double[] jacobian);

    /** Writes the positive, absolute error that one step ending at (t, y) may make in each component. */
    void errorScale(double t, double[] y, double[] allowed);

    /** Writes the size of the numbers whose rounding enters f through each component, which may exceed |y|. */
    default void magnitude(double t, double[] y, double[] magnitude) {
        for (int i = 0; i < size(); i++) {
            magnitude[i] = Math.abs(y[i]);
        }
    }

    /**
     * Writes a first guess of y(t) for the implicit method, given y(t0). It should move with any forcing that stiff
     * components follow, since the steps are kept short enough to resolve it.
     */
    default void guess(double t0, double[] y0, double t, double[] y) {
        System.arraycopy(y0, 0, y, 0, size());
    }
}
