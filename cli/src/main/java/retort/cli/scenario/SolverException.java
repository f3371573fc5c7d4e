package retort.cli.scenario;

/** A solver gave up on valid input. The message is for the user: exit status 4, or one failed point of a sweep. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }
}
