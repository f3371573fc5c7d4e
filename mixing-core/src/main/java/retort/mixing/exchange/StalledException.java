package retort.mixing.exchange;

/** The elements of age cannot follow the fluid, or only with too much work or memory. It never reaches a user. */
final class StalledException extends ArithmeticException {
    private static final long serialVersionUID = 1;
}
