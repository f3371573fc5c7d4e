package retort.mixing.equipment;

/** A unit in one of its steady states. */
public abstract class Operation implements Contents {
    private final double[] outlet;
    private final Standing standing;
    private final double error;

    Operation(double[] outlet, Standing standing, double error) {
        this.outlet = outlet;
        this.standing = standing;
        this.error = error;
    }

    /** Returns the outlet, which is not copied. */
    public final double[] outlet() {
        return outlet;
    }

    public final Standing standing() {
        return standing;
    }

    /** Returns the relative error that solving more finely would not reveal. */
    public final double error() {
        return error;
    }

    /** Returns this same state, for an inlet that differs by little and at another accuracy. */
    public abstract Operation refined(double[] inlet, Conditions conditions);

    /** Adds the state of each part to a survey, given the volume over flow that lies upstream. */
    public abstract void report(Survey survey, double position);
}
