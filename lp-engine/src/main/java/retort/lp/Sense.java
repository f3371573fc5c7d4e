package retort.lp;

/** Whether the objective is to be as small or as large as it can be. */
public enum Sense {
    /** As small as it can be. */
    MINIMIZE,
    /** As large as it can be. */
    MAXIMIZE;

    /** The factor that turns the objective into one to minimize, and back. */
    double sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
