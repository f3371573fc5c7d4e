package retort.mixing.curve;

import java.util.Arrays;

/**
 * A vector function from 0 up to {@link #end}, continuous from the right. On each panel it is a polynomial in the local
 * coordinate x, which runs from −1 to 1. It grows by panels at its end.
 */
public final class Curve {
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

    /** The first component of one panel's polynomial at t. */
    public double value(int panel, double t) {
        return horner(panel, local(panel, t), 0);
    }

    /** Writes the derivative of every component of one panel's polynomial at t. */
    public void slopes(int panel, double t, double[] out) {
        double x = local(panel, t);
        double stretch = 2 / (edge[panel + 1] - edge[panel]);
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int k = degree(panel); k > 0; k--) {
                sum = sum * x + k * coefficient[offset[panel] + k * size + i];
            }
            out[i] = stretch * sum;
        }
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
