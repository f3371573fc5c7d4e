package retort.rtd.curve;

/**
 * A distribution with a density and no point masses, which starts at t = 0: the building block of a {@link Mixture}.
 * Its functions are E, W, F and the integral of W to infinity, and are asked for only at t ≥ 0.
 */
public interface Curve {
    double density(double t);

    double washout(double t);

    double cumulative(double t);

    double washoutIntegral(double t);

    Outline outline();
}
