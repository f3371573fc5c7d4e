package retort.mixing.flow;

import java.util.Arrays;

/** Gaussian elimination with partial pivoting within a band: exact, and quick for small or slender networks. */
final class BandedSolver implements GraphSolver {
    /** A graph whose neighbours are numbered no further apart than this is as good as a row. */
    private static final int SLENDER = 8;

    private static final double QUICK_OPERATIONS = 2e6;
    private static final double MOST_ENTRIES = 2.5e7;

    private final FlowGraph graph;
    private final int components;
    private final int size;

    /** The half-width of the band. Row exchanges widen the upper half to twice this. */
    private final int half;

    /** Entry (i, j) is at {@code i * stride + half + j}. */
    private final int stride;

    private final double[] band;
    private final int[] pivot;

    BandedSolver(FlowGraph graph, int components) {
        this.graph = graph;
        this.components = components;
        size = graph.points() * components;
        half = halfWidth(graph, components);
        stride = 3 * half;
        band = new double[size * (stride + 1)];
        pivot = new int[size];
    }

    /** Tells whether elimination beats iteration. It does for any row of tanks or of spectral elements. */
    static boolean isQuick(FlowGraph graph, int components) {
        double half = halfWidth(graph, components);
        return graph.bandwidth() <= SLENDER || graph.points() * components * half * half <= QUICK_OPERATIONS;
    }

    /** Tells whether the band takes less than about 200 MB. */
    static boolean fitsInMemory(FlowGraph graph, int components) {
        return 3.0 * graph.points() * components * halfWidth(graph, components) <= MOST_ENTRIES;
    }

    private static int halfWidth(FlowGraph graph, int components) {
        return Math.max(graph.bandwidth() * components, components - 1);
    }

    @Override
    public boolean factor(double[] blocks) {
        assemble(blocks);
        for (int k = 0; k < size; k++) {
            int lastRow = Math.min(size - 1, k + half);
            int lastColumn = Math.min(size - 1, k + 2 * half);
            int best = k;
            for (int i = k + 1; i <= lastRow; i++) {
                best = Math.abs(band[at(i, k)]) > Math.abs(band[at(best, k)]) ? i : best;
            }
            pivot[k] = best;
            for (int j = k; j <= lastColumn && best != k; j++) {
                double held = band[at(k, j)];
                band[at(k, j)] = band[at(best, j)];
                band[at(best, j)] = held;
            }
            double diagonal = band[at(k, k)];
            if (diagonal == 0 || !Double.isFinite(diagonal)) {
                return false;
            }
            for (int i = k + 1; i <= lastRow; i++) {
                if (band[at(i, k)] != 0) {
                    eliminate(i, k, lastColumn);
                }
            }
        }
        return true;
    }

    @Override
    public void solve(double[] b) {
        for (int k = 0; k < size; k++) {
            double value = b[pivot[k]];
            b[pivot[k]] = b[k];
            b[k] = value;
            for (int i = Math.min(size - 1, k + half); i > k; i--) {
                b[i] -= band[at(i, k)] * value;
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = b[i];
            for (int j = Math.min(size - 1, i + 2 * half); j > i; j--) {
                sum -= band[at(i, j)] * b[j];
            }
            b[i] = sum / band[at(i, i)];
        }
    }

    private void eliminate(int i, int k, int lastColumn) {
        int row = at(i, 0);
        int pivotRow = at(k, 0);
        double factor = band[row + k] / band[pivotRow + k];
        band[row + k] = factor;
        for (int j = k + 1; j <= lastColumn; j++) {
            band[row + j] -= factor * band[pivotRow + j];
        }
    }

    private void assemble(double[] blocks) {
        Arrays.fill(band, 0);
        int n = components;
        for (int point = 0; point < graph.points(); point++) {
            for (int k = 0; k < n; k++) {
                int row = point * n + k;
                System.arraycopy(blocks, row * n, band, at(row, point * n), n);
                for (int p = graph.rowStart()[point]; p < graph.rowStart()[point + 1]; p++) {
                    band[at(row, graph.column()[p] * n + k)] -= graph.entry()[p];
                }
            }
        }
    }

    private int at(int i, int j) {
        return i * stride + half + j;
    }
}
