package retort.mixing.vessel;

/** Arithmetic on whole states, outside the inner loops. */
public final class States {
    private States() {}

    /** Adds a multiple of one state to another, which it returns. */
    public static double[] add(double[] sum, double factor, double[] state) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * state[i];
        }
        return sum;
    }
}
