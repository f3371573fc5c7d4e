package retort.mixing.micromixing;

/** Arithmetic on whole states, outside the inner loops. */
final class States {
    private States() {}

    /** Adds a multiple of one state to another, which it returns. */
    static double[] add(double[] sum, double factor, double[] state) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * state[i];
        }
        return sum;
    }
}
