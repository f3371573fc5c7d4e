package retort.equilibrium.method;

/** The species that matter to one equation, each with a weight. An equation has few, of the hundreds there are. */
final class Terms {
    final int[] species;
    final double[] weight;
    int count;

    Terms(int capacity) {
        // One more, since loops write an entry first and decide afterwards whether to count it.
        species = new int[capacity + 1];
        weight = new double[capacity + 1];
    }

    /** Takes the weights that are not zero, of the species from {@code from} up to {@code to}. */
    void take(double[] weights, int from, int to) {
        count = 0;
        for (int j = from; j < to; j++) {
            species[count] = j;
            weight[count] = weights[j];
            count += weights[j] != 0 ? 1 : 0;
        }
    }

    /** Writes Σⱼ weightⱼ·νₗⱼ for each of the first n of some rows, four in a pass. */
    void project(double[][] rows, int n, double[] into) {
        for (int l = 0; l < n; l += 4) {
            int second = Math.min(l + 1, n - 1);
            int third = Math.min(l + 2, n - 1);
            int fourth = Math.min(l + 3, n - 1);
            double[] p = rows[l];
            double[] q = rows[second];
            double[] r = rows[third];
            double[] s = rows[fourth];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int t = 0; t < count; t++) {
                int j = species[t];
                a += weight[t] * p[j];
                b += weight[t] * q[j];
                c += weight[t] * r[j];
                d += weight[t] * s[j];
            }
            into[l] = a;
            into[second] = b;
            into[third] = c;
            into[fourth] = d;
        }
    }
}
