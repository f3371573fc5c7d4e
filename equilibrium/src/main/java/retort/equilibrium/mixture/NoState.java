package retort.equilibrium.mixture;

/** Carries an outcome out of the nested searches. */
final class NoState extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient MixtureResult result;

    NoState(MixtureResult result) {
        super(null, null, false, false);
        this.result = result;
    }
}
