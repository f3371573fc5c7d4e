package retort.mixing.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The transport among well-mixed points: dcᵢ/dt = Σⱼ aᵢⱼ·cⱼ + bᵢ·c(inlet), and c(outlet) = Σᵢ wᵢ·cᵢ + w₀·c(inlet). For
 * tanks, aᵢⱼ is the flow from j to i over the volume of i. Each row of a sums to −bᵢ. The arrays are not copied.
 *
 * @param volume of each point, over the total feed flow
 * @param rowStart row i of a is stored from {@code rowStart[i]} up to {@code rowStart[i + 1]}
 * @param column j of each stored entry, ascending within a row, which holds its diagonal
 * @param entry aᵢⱼ
 * @param inflow bᵢ
 * @param outflow wᵢ
 * @param bypass w₀
 */
public record FlowGraph(
        double[] volume,
        int[] rowStart,
        int[] column,
        double[] entry,
        double[] inflow,
        double[] outflow,
        double bypass) {

    /** The index of the inlet and of the outlet, in {@link Builder#flow}. */
    public static final int OUTSIDE = -1;

    /** Gathers flows, each as a share of the total feed flow. */
    public static final class Builder {
        private final double[] volume;
        private final List<Map<Integer, Double>> rows = new ArrayList<>();
        private final double[] inflow;
        private final double[] outflow;
        private double bypass;

        /** Takes each point's volume over the total feed flow. */
        public Builder(double[] volume) {
            this.volume = volume;
            inflow = new double[volume.length];
            outflow = new double[volume.length];
            for (int i = 0; i < volume.length; i++) {
                rows.add(new TreeMap<>(Map.of(i, 0.0)));
            }
        }

        /** Adds a flow. Only what enters a point shapes its balance, so a uniform state is always steady. */
        public Builder flow(int from, int to, double rate) {
            if (to == OUTSIDE && from == OUTSIDE) {
                bypass += rate;
            } else if (to == OUTSIDE) {
                outflow[from] += rate;
            } else if (from != to && rate != 0) {
                Map<Integer, Double> row = rows.get(to);
                row.put(to, row.getOrDefault(to, 0.0) - rate / volume[to]);
                if (from == OUTSIDE) {
                    inflow[to] += rate / volume[to];
                } else {
                    row.put(from, row.getOrDefault(from, 0.0) + rate / volume[to]);
                }
            }
            return this;
        }

        /** Returns the graph, with the flows to the outlet scaled to sum to 1. */
        public FlowGraph build() {
            int[] rowStart = new int[volume.length + 1];
            double leaving = bypass;
            for (int i = 0; i < volume.length; i++) {
                rowStart[i + 1] = rowStart[i] + rows.get(i).size();
                leaving += outflow[i];
            }
            int[] column = new int[rowStart[volume.length]];
            double[] entry = new double[column.length];
            double[] shares = new double[volume.length];
            int p = 0;
            for (int i = 0; i < volume.length; i++) {
                shares[i] = leaving > 0 ? outflow[i] / leaving : 0;
                for (Map.Entry<Integer, Double> stored : rows.get(i).entrySet()) {
                    column[p] = stored.getKey();
                    entry[p++] = stored.getValue();
                }
            }
            return new FlowGraph(volume, rowStart, column, entry, inflow, shares, leaving > 0 ? bypass / leaving : 0);
        }
    }

    /** Returns one stirred tank. */
    public static FlowGraph tank(double tau) {
        return new FlowGraph(
                new double[] {tau},
                new int[] {0, 1},
                new int[] {0},
                new double[] {-1 / tau},
                new double[] {1 / tau},
                new double[] {1},
                0);
    }

    public int points() {
        return volume.length;
    }

    public double meanResidenceTime() {
        double total = 0;
        for (double v : volume) {
            total += v;
        }
        return total;
    }

    /** Returns the outlet, given the inlet and a state of that size at each point. */
    public double[] outlet(double[] x, double[] inlet) {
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

    /** Returns the largest |i − j| of a stored entry. */
    int bandwidth() {
        int widest = 0;
        for (int i = 0; i < points(); i++) {
            widest = Math.max(widest, Math.max(i - column[rowStart[i]], column[rowStart[i + 1] - 1] - i));
        }
        return widest;
    }
}
