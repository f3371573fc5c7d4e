package retort.rtd.curve;

/** Two curves side by side, with shares that sum to 1. */
record Blend(double firstShare, Curve first, double secondShare, Curve second, Outline outline) implements Curve {
    static Blend of(double firstFlow, Curve first, double secondFlow, Curve second) {
        double flow = firstFlow + secondFlow;
        return new Blend(
                firstFlow / flow,
                first,
                secondFlow / flow,
                second,
                first.outline().beside(second.outline()));
    }

    @Override
    public double density(double t) {
        return firstShare * first.density(t) + secondShare * second.density(t);
    }

    @Override
    public double washout(double t) {
        return firstShare * first.washout(t) + secondShare * second.washout(t);
    }

    @Override
    public double cumulative(double t) {
        return firstShare * first.cumulative(t) + secondShare * second.cumulative(t);
    }

    @Override
    public double washoutIntegral(double t) {
        return firstShare * first.washoutIntegral(t) + secondShare * second.washoutIntegral(t);
    }
}
