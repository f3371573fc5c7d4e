package retort.mixing.ode;

/** One method of taking a single step. It owns its scratch arrays, so it serves one thread. */
interface Stepper {
    /** The degree in θ = (t − t₀)/h of the polynomial that {@link #interpolant} writes. */
    int DEGREE = 5;

    /**
     * Tries a step of length h from (t, y), where the derivative is {@code slope}.
     *
     * @return the estimated error over the allowed one, so at most 1 for a good step; infinite or NaN if it broke down
     */
    double attempt(double t, double h, double[] y, double[] slope, double[] next, double[] nextSlope);

    /** The power of h to which the error estimate is proportional. */
    int errorOrder();

    /** Writes the last attempt's solution: the coefficient of θᵖ of component i goes to {@code offset + p * size + i}. */
    void interpolant(double h, double[] y, double[] slope, double[] next, double[] nextSlope, double[] out, int offset);
}
