package retort.cli.result;

import java.util.Locale;

/** How a problem ended, with the exit status that tells it to a script. */
public enum Status {
    OK(0),
    OPTIMAL(0),
    INFEASIBLE(3),
    UNBOUNDED(3),
    /** A design target that some model cannot meet. */
    UNREACHABLE(3),
    /** There is an answer, but it missed its tolerance. */
    INACCURATE(4),
    /** A time or iteration limit ended the solve. */
    STOPPED(4),
    /** Some points of a sweep failed. */
    PARTIAL(4),
    FAILED(4);

    private final int exit;
    private final String word;

    Status(int exit) {
        this.exit = exit;
        this.word = name().toLowerCase(Locale.ROOT);
    }

    public int exit() {
        return exit;
    }

    /** The value of a result's {@code status}. */
    public String word() {
        return word;
    }
}
