package retort.rtd.curve;

/** One curve, repeated after each of several delays: E(t) = Σ massᵢ·curve(t − delayᵢ). The masses need not sum to 1. */
public final class Echoes {
    private final Comb delays;
    private final Curve curve;

    private final EchoSum density;
    private final EchoSum washout;
    private final EchoSum washoutIntegral;

    Echoes(Comb delays, Curve curve) {
        this.delays = delays;
        this.curve = curve;

        density = new EchoSum(delays, curve, Curve::density);
        washout = new EchoSum(delays, curve, Curve::washout);
        washoutIntegral = new EchoSum(delays, curve, Curve::washoutIntegral);
    }

    public double density(double origin, double offset) {
        return density.over(delays.countUpTo(origin, offset), origin, offset);
    }

    public double washout(double origin, double offset) {
        int begun = delays.countUpTo(origin, offset);
        return delays.remaining(begun) + washout.over(begun, origin, offset);
    }

    public double cumulative(double t) {
        double sum = 0;
        for (int i = delays.countUpTo(t, 0) - 1; i >= 0; i--) {
            sum += delays.mass(i) * curve.cumulative(t - delays.time(i));
        }
        return sum;
    }

    public double washoutIntegral(double t) {
        int begun = delays.countUpTo(t, 0);
        double waiting = begun == delays.size()
                ? 0
                : delays.remainingTime(begun, t) + delays.remaining(begun) * curve.washoutIntegral(0);
        return waiting + washoutIntegral.over(begun, t, 0);
    }

    public Comb delays() {
        return delays;
    }

    Curve curve() {
        return curve;
    }

    public Outline outline() {
        return curve.outline();
    }

    public double[] landmarks() {
        return Landmarks.delayed(curve.outline().landmarks(), delays.times);
    }
}
