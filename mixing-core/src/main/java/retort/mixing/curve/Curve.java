package retort.mixing.curve;

import java.util.Arrays;

/**
 * A vector function from 0 up to {@link #end}, continuous from the right. On each panel it is a polynomial in the local
 * coordinate x, which runs from −1 to 1. It grows by panels at its end.
 */
public final class Curve {
    /** 1/(k + 1), since a division costs as much as the rest of an integral. */
    private static final double[] RECIPROCAL = new double[Chebyshev.NODES];

    static {
        for (int k = 0; k < RECIPROCAL.length; k++) {
            RECIPROCAL[k] = 1.0 / (k + 1);
        }
    }

    private final int size;
    private double[] edge = new double[17];
    private boolean[] corner = new boolean[17];

    /** Panel p holds the coefficient of xᵏ of component i at {@code offset[p] + k * size + i}. */
    private int[] offset = new int[17];

    private double[] coefficient;
    private int panels;

    /** Makes an empty curve with this many components. */
    public Curve(int size) {
        this.size = size;
        coefficient = new double[16 * size * Chebyshev.NODES];
    }

    public int size() {
        return size;
    }

    public int panels() {
        return panels;
    }

    /** Where a panel begins, and the one before it ends. */
    public double edge(int panel) {
        return edge[panel];
    }

    public double end() {
        return edge[panels];
    }

    /** Whether the function may jump or bend where this panel begins. */
    public boolean beginsAtCorner(int panel) {
        return corner[panel];
    }

    public int degree(int panel) {
        return (offset[panel + 1] - offset[panel]) / size - 1;
    }

    /** Adds a panel that ends at {@code to}, with the coefficient of xᵏ of component i at {@code k * size + i}. */
    public void append(double to, boolean atCorner, double[] monomials, int degree) {
        if (panels + 1 == edge.length) {
            edge = Arrays.copyOf(edge, 2 * edge.length);
            corner = Arrays.copyOf(corner, edge.length);
            offset = Arrays.copyOf(offset, edge.length);
        }
        int count = (degree + 1) * size;
        if (offset[panels] + count > coefficient.length) {
            coefficient = Arrays.copyOf(coefficient, 2 * (offset[panels] + count));
        }
        System.arraycopy(monomials, 0, coefficient, offset[panels], count);
        corner[panels] = atCorner;
        offset[panels + 1] = offset[panels] + count;
        edge[++panels] = to;
    }

    /** The panel that holds t, or the nearest one. */
    public int panelAt(double t) {
        int low = 0;
        int high = panels - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (edge[middle] <= t) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Writes every component at t. */
    public void values(double t, double[] out) {
        values(panelAt(t), t, out);
    }

    /** Writes every component of one panel's polynomial at t. */
    public void values(int panel, double t, double[] out) {
        valuesAtLocal(panel, local(panel, t), out);
    }

    /** Writes every component of one panel's polynomial at a distance before the panel's end. */
    public void valuesBeforeEnd(int panel, double distance, double[] out) {
        valuesAtLocal(panel, 1 - 2 * distance / (edge[panel + 1] - edge[panel]), out);
    }

    private void valuesAtLocal(int panel, double x, double[] out) {
        for (int i = 0; i < size; i++) {
            out[i] = horner(panel, x, i);
        }
    }

    /** How far the first component falls where a panel, not the first, begins. */
    public double jumpAt(int panel) {
        return horner(panel - 1, 1, 0) - horner(panel, -1, 0);
    }

    /** The first component of one panel's polynomial at t. */
    public double value(int panel, double t) {
        return horner(panel, local(panel, t), 0);
    }

    /** The integral of the last component from t to the end of t's panel. */
    public double integralOfLast(int panel, double t) {
        double x = local(panel, t);
        double whole = 0;
        double part = 0;
        for (int k = degree(panel); k >= 0; k--) {
            double term = coefficient[offset[panel] + (k + 1) * size - 1] * RECIPROCAL[k];
            whole += term;
            part = (part + term) * x;
        }
        return (whole - part) * (edge[panel + 1] - edge[panel]) / 2;
    }

    /** Adds to each component of the sum that component's polynomial on a panel, with {@code powers[k]} for xᵏ. */
    public void addCombination(int panel, double[] powers, double[] sum) {
        for (int at = offset[panel], k = 0; at < offset[panel + 1]; at += size, k++) {
            for (int i = 0; i < size; i++) {
                sum[i] += powers[k] * coefficient[at + i];
            }
        }
    }

    /** Adds a copy of the next panel of a scalar curve with the same edges, lowered by a constant. */
    public void appendLowered(Curve other, double constant) {
        double[] monomials = Arrays.copyOfRange(other.coefficient, other.offset[panels], other.offset[panels + 1]);
        monomials[0] -= constant;
        append(other.edge[panels + 1], other.corner[panels], monomials, monomials.length - 1);
    }

    private double local(int panel, double t) {
        return 2 * (t - edge[panel]) / (edge[panel + 1] - edge[panel]) - 1;
    }

    private double horner(int panel, double x, int component) {
        double sum = 0;
        for (int at = offset[panel + 1] - size + component; at >= offset[panel]; at -= size) {
            sum = sum * x + coefficient[at];
        }
        return sum;
    }
}
