package retort.mixing.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.ode.DenseLu;

/**
 * BiCGStab (van der Vorst, SIAM J. Sci. Stat. Comput. 13 (1992) 631) with a block incomplete factorization that changes
 * only the diagonal blocks: M = (D + L)·D⁻¹·(D + U). Stiff chemistry lies within the blocks, which are inverted
 * exactly, so the iteration has only the transport to resolve. Time and memory per step are linear in the flows, where
 * elimination on a grid in three dimensions is quadratic.
 */
final class IterativeSolver implements GraphSolver {
    private static final int MAX_ITERATIONS = 2000;

    private final FlowGraph graph;
    private final double tolerance;
    private final int n;
    private final int[] rowStart;
    private final int[] column;
    private final double[] entry;
    private final int[] diagonal;
    private final double[] weight;
    private final double[] inverses;
    private final DenseLu lu;
    private final double[] local;
    private final double[][] work;
    private double[] blocks = {};
    private @Nullable BandedSolver fallback;
    private boolean fallbackIsFactored;

    IterativeSolver(FlowGraph graph, double[] scale, double tolerance) {
        this.graph = graph;
        this.tolerance = tolerance;
        rowStart = graph.rowStart();
        column = graph.column();
        entry = graph.entry();
        n = scale.length;
        int size = graph.points() * n;
        diagonal = new int[graph.points()];
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = find(i, i);
        }
        weight = new double[size];
        for (int i = 0; i < size; i++) {
            weight[i] = 1 / (scale[i % n] * scale[i % n]);
        }
        inverses = new double[size * n];
        lu = new DenseLu(n);
        local = new double[n];
        work = new double[6][size];
    }

    @Override
    public boolean factor(double[] newBlocks) {
        blocks = newBlocks;
        fallbackIsFactored = false;
        int square = n * n;
        double[] block = lu.matrix();
        for (int i = 0; i < diagonal.length; i++) {
            System.arraycopy(blocks, i * square, block, 0, square);
            for (int k = 0; k < n; k++) {
                block[k * (n + 1)] -= entry[diagonal[i]];
            }
            for (int p = rowStart[i]; p < diagonal[i]; p++) {
                int j = column[p];
                int back = find(j, i);
                for (int k = 0; k < square && back >= 0; k++) {
                    block[k] -= entry[p] * entry[back] * inverses[j * square + k];
                }
            }
            if (!lu.factor()) {
                return false;
            }
            for (int k = 0; k < n; k++) {
                Arrays.fill(local, 0);
                local[k] = 1;
                lu.solve(local);
                for (int m = 0; m < n; m++) {
                    inverses[i * square + m * n + k] = local[m];
                }
            }
        }
        return true;
    }

    @Override
    public void solve(double[] b) {
        double[] x = work[0];
        if (iterate(b, x)) {
            System.arraycopy(x, 0, b, 0, b.length);
            return;
        }
        // Near an unstable state the matrix is indefinite, and the iteration may stall.
        if (fallback == null && BandedSolver.fitsInMemory(graph, n)) {
            fallback = new BandedSolver(graph, n);
        }
        fallbackIsFactored = fallbackIsFactored || fallback != null && fallback.factor(blocks);
        if (fallback != null && fallbackIsFactored) {
            fallback.solve(b);
        } else {
            Arrays.fill(b, Double.NaN);
        }
    }

    private boolean iterate(double[] b, double[] x) {
        double[] r = work[1];
        double[] shadow = work[2];
        double[] p = work[3];
        double[] v = work[4];
        double[] t = work[5];
        Arrays.fill(x, 0);
        System.arraycopy(b, 0, r, 0, b.length);
        precondition(r);
        double norm = dot(r, r);
        double goal = tolerance * tolerance * norm;
        double rho = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS && norm > goal; iteration++) {
            // The method breaks down when the residual turns at right angles to its shadow, so it then begins anew.
            if (iteration == 0 || rho * rho < 1e-24 * norm * dot(shadow, shadow)) {
                System.arraycopy(r, 0, shadow, 0, r.length);
                System.arraycopy(r, 0, p, 0, r.length);
                rho = norm;
            }
            multiply(p, v);
            double alpha = rho / dot(shadow, v);
            for (int i = 0; i < r.length; i++) {
                x[i] += alpha * p[i];
                r[i] -= alpha * v[i];
            }
            if (dot(r, r) <= goal) {
                return true;
            }
            multiply(r, t);
            double omega = dot(t, r) / dot(t, t);
            for (int i = 0; i < r.length; i++) {
                x[i] += omega * r[i];
                r[i] -= omega * t[i];
            }
            double next = dot(shadow, r);
            double beta = next / rho * alpha / omega;
            for (int i = 0; i < r.length; i++) {
                p[i] = r[i] + beta * (p[i] - omega * v[i]);
            }
            rho = next;
            norm = dot(r, r);
        }
        return norm <= goal;
    }

    /** Writes M⁻¹·(B − A ⊗ I)·x. */
    private void multiply(double[] x, double[] out) {
        for (int i = 0; i < diagonal.length; i++) {
            for (int k = 0; k < n; k++) {
                out[i * n + k] = rowTimes(blocks, i * n + k, x, i * n) - gathered(rowStart[i], rowStart[i + 1], x, k);
            }
        }
        precondition(out);
    }

    private void precondition(double[] x) {
        for (int i = 0; i < diagonal.length; i++) {
            for (int k = 0; k < n; k++) {
                local[k] = x[i * n + k] + gathered(rowStart[i], diagonal[i], x, k);
            }
            for (int k = 0; k < n; k++) {
                x[i * n + k] = rowTimes(inverses, i * n + k, local, 0);
            }
        }
        for (int i = diagonal.length - 1; i >= 0; i--) {
            for (int k = 0; k < n; k++) {
                local[k] = gathered(diagonal[i] + 1, rowStart[i + 1], x, k);
            }
            for (int k = 0; k < n; k++) {
                x[i * n + k] += rowTimes(inverses, i * n + k, local, 0);
            }
        }
    }

    /** Returns Σ aᵢⱼ·xⱼ for one component, over a range of stored entries. */
    private double gathered(int from, int to, double[] x, int component) {
        double sum = 0;
        for (int p = from; p < to; p++) {
            sum += entry[p] * x[column[p] * n + component];
        }
        return sum;
    }

    private double rowTimes(double[] matrices, int row, double[] x, int offset) {
        double sum = 0;
        for (int m = 0; m < n; m++) {
            sum += matrices[row * n + m] * x[offset + m];
        }
        return sum;
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weight[i] * a[i] * b[i];
        }
        return sum;
    }

    /** Returns where entry (i, j) is stored, or a negative number. */
    private int find(int i, int j) {
        return Arrays.binarySearch(column, rowStart[i], rowStart[i + 1], j);
    }
}
