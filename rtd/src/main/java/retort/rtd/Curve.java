package retort.rtd;

/**
 * A distribution with a density and no point masses, which starts at t = 0: the building block of a {@link Mixture}.
 * Its functions are those of {@link Rtd}, and are asked for only at t ≥ 0.
 */
interface Curve {
    double density(double t);

    double washout(double t);

    double cumulative(double t);

    double washoutIntegral(double t);

    Outline outline();
}
