package retort.mixing.ode;

/** The solution cannot be followed further. The message is in a user's words. */
public final class IntegrationException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    public IntegrationException(String message) {
        super(message);
    }
}
