package retort.mixing.curve;

import static retort.mixing.curve.Chebyshev.NODES;

import java.util.Arrays;
import retort.mixing.ReactorException;

/**
 * A vector function from 0 up to {@link #end}, continuous from the right. On each panel it is a polynomial in the local
 * coordinate x, which runs from −1 to 1. It grows by panels at its end.
 */
public final class Curve {
    private static final int FIRST_CAPACITY = 12;

    /** The room for coefficients is not doubled beyond this, which is 64 MB. */
    private static final int MOST_COEFFICIENTS = 8_000_000;

    private final int size;
    private double[] edge = new double[FIRST_CAPACITY + 1];
    private boolean[] corner = new boolean[FIRST_CAPACITY];
    private byte[] degree = new byte[FIRST_CAPACITY];

    /** The first component where each panel begins. */
    private double[] atStart = new double[FIRST_CAPACITY];

    /** dx/dt. */
    private double[] stretch = new double[FIRST_CAPACITY];

    /** Panel p holds the coefficient of xᵏ of component i at {@code (p * size + i) * NODES + k}. */
    private double[] coefficient;

    private int panels;

    /** Makes an empty curve with this many components. */
    public Curve(int size) {
        this.size = size;
        coefficient = new double[FIRST_CAPACITY * size * NODES];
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
        return degree[panel];
    }

    /**
     * Adds a panel that ends at {@code to}, with the coefficient of xᵏ of component i at {@code k * size + i}.
     *
     * @throws ReactorException if the curve has no room for it
     */
    public void append(double to, boolean atCorner, double[] monomials, int panelDegree) {
        if (panels == corner.length) {
            doubleCapacity();
        }
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= panelDegree; k++) {
                coefficient[at(panels, i) + k] = monomials[k * size + i];
            }
        }
        atStart[panels] = Polynomials.value(coefficient, at(panels, 0), -1);
        corner[panels] = atCorner;
        degree[panels] = (byte) panelDegree;
        stretch[panels] = 2 / (to - edge[panels]);
        edge[++panels] = to;
    }

    private void doubleCapacity() {
        if (2 * coefficient.length > MOST_COEFFICIENTS) {
            throw new ReactorException("the composition rises and falls too often to follow, as in an oscillation that"
                    + " lasts for thousands of cycles; a looser tolerance may serve");
        }
        edge = Arrays.copyOf(edge, 2 * panels + 1);
        corner = Arrays.copyOf(corner, 2 * panels);
        degree = Arrays.copyOf(degree, 2 * panels);
        atStart = Arrays.copyOf(atStart, 2 * panels);
        stretch = Arrays.copyOf(stretch, 2 * panels);
        coefficient = Arrays.copyOf(coefficient, 2 * coefficient.length);
    }

    /** Adds a copy of the next panel of a scalar curve with the same edges, lowered by a constant. */
    public void appendLowered(Curve other, double constant) {
        double[] monomials = Arrays.copyOfRange(other.coefficient, at(panels, 0), at(panels + 1, 0));
        monomials[0] -= constant;
        append(other.edge[panels + 1], other.corner[panels], monomials, other.degree[panels]);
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
        valuesAtLocal(panel, local(panel, t), size, out);
    }

    /** Writes the first components of one panel's polynomial, at a distance before the panel's end. */
    public void valuesBeforeEnd(int panel, double distance, int components, double[] out) {
        valuesAtLocal(panel, 1 - distance * stretch[panel], components, out);
    }

    private void valuesAtLocal(int panel, double x, int components, double[] out) {
        for (int i = 0; i < components; i++) {
            out[i] = Polynomials.value(coefficient, at(panel, i), x);
        }
    }

    /** The first component of one panel's polynomial at t. */
    public double value(int panel, double t) {
        return Polynomials.value(coefficient, at(panel, 0), local(panel, t));
    }

    /** The first component where a panel begins. */
    public double valueAtStart(int panel) {
        return atStart[panel];
    }

    /** How far the first component falls where a panel, not the first, begins. */
    public double jumpAt(int panel) {
        return Polynomials.value(coefficient, at(panel - 1, 0), 1) - valueAtStart(panel);
    }

    /** The integral of the last component of one panel's polynomial, from the panel's middle to t. */
    public double integralOfLast(int panel, double t) {
        double halfWidth = 0.5 * (edge[panel + 1] - edge[panel]);
        return halfWidth * Polynomials.integral(coefficient, at(panel, size - 1), local(panel, t));
    }

    /** Adds to each component of the sum that component's polynomial on a panel, with {@code powers[k]} for xᵏ. */
    void addCombination(int panel, double[] powers, double[] sum) {
        for (int i = 0; i < size; i++) {
            sum[i] += Polynomials.combination(coefficient, at(panel, i), powers);
        }
    }

    /** Adds Σ weight·yᵏ·f(t) to {@code moments[k]}, over a rule's nodes from t to t + width, where y is linear in t. */
    void addMoments(int panel, GaussRule rule, double t, double width, double y, double yWidth, double[] moments) {
        double x = local(panel, t);
        double xWidth = width * stretch[panel];
        for (int j = 0; j < rule.points(); j++) {
            double value = Polynomials.value(coefficient, at(panel, 0), x + xWidth * rule.node(j));
            Polynomials.addPowers(width * rule.weight(j) * value, y + yWidth * rule.node(j), moments);
        }
    }

    private int at(int panel, int component) {
        return (panel * size + component) * NODES;
    }

    private double local(int panel, double t) {
        return (t - edge[panel]) * stretch[panel] - 1;
    }
}
