package retort.mixing.network;

/**
 * The transport among well-mixed points: dcᵢ/dt = Σⱼ aᵢⱼ·cⱼ + bᵢ·c(inlet), and c(outlet) = Σᵢ wᵢ·cᵢ + w₀·c(inlet). For
 * tanks, aᵢⱼ is the flow from j to i over the volume of i. The arrays are not copied.
 *
 * @param volume of each point, over the total feed flow
 * @param rowStart row i of a is stored from {@code rowStart[i]} up to {@code rowStart[i + 1]}
 * @param column j of each stored entry, ascending within a row, which holds its diagonal
 * @param entry aᵢⱼ
 * @param inflow bᵢ
 * @param outflow wᵢ
 * @param bypass w₀
 */
record FlowGraph(
        double[] volume,
        int[] rowStart,
        int[] column,
        double[] entry,
        double[] inflow,
        double[] outflow,
        double bypass) {

    static FlowGraph tank(double tau) {
        return new FlowGraph(
                new double[] {tau},
                new int[] {0, 1},
                new int[] {0},
                new double[] {-1 / tau},
                new double[] {1 / tau},
                new double[] {1},
                0);
    }

    int points() {
        return volume.length;
    }

    double meanResidenceTime() {
        double total = 0;
        for (double v : volume) {
            total += v;
        }
        return total;
    }

    /** Returns the largest |i − j| of a stored entry. */
    int bandwidth() {
        int widest = 0;
        for (int i = 0; i < points(); i++) {
            widest = Math.max(widest, Math.max(i - column[rowStart[i]], column[rowStart[i + 1] - 1] - i));
        }
        return widest;
    }

    /** Returns the outlet, given the inlet and a state of that size at each point. */
    double[] outlet(double[] x, double[] inlet) {
        int n = inlet.length;
        double[] outlet = new double[n];
        for (int k = 0; k < n; k++) {
            outlet[k] = bypass * inlet[k];
            for (int i = 0; i < points(); i++) {
                outlet[k] += outflow[i] * x[i * n + k];
            }
        }
        return outlet;
    }
}
