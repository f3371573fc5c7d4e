package retort.mixing;

/** A problem that has no result at all. The message names the reaction and the state at fault, in the user's terms. */
public final class ReactorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception whose message can be shown to a user as it is. */
    public ReactorException(String message) {
        super(message);
    }
}
