package retort.mixing;

/** A problem that has no result at all. The message names the reaction and the state at fault, in the user's terms. */
public final class ReactorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ReactorException(String message) {
        super(message);
    }
}
