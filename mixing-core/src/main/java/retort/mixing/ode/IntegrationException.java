package retort.mixing.ode;

/** The solution cannot be followed further. The message is in a user's words. */
public final class IntegrationException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    private final boolean ranOutOfSteps;

    IntegrationException(boolean ranOutOfSteps) {
        super(
                ranOutOfSteps
                        ? "the composition keeps changing too fast to follow, as in an oscillation"
                        : "a rate grows without bound or is not a number");
        this.ranOutOfSteps = ranOutOfSteps;
    }

    /** Whether the solution goes on, but too far to follow. Otherwise it ends at the last state reached. */
    public boolean ranOutOfSteps() {
        return ranOutOfSteps;
    }
}
