package retort.mixing.equipment;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import retort.mixing.curve.GaussRule;
import retort.mixing.flow.FlowGraph;
import retort.mixing.rates.StateLayout;

/**
 * Spectral elements for ∂c/∂θ = c″/Pe − c′ + τ·r(c) on 0 ≤ z ≤ 1. In Galerkin's form Danckwerts' conditions are the
 * natural ones, and quadrature at the Lobatto nodes makes each node a well-mixed point, so the result is a
 * {@link FlowGraph}, some of whose flows are negative. Source: Patera, J. Comput. Phys. 54 (1984) 468.
 */
final class AxialMesh {
    private static final int DEGREE = 6;

    /** ±1 and the zeros of P₆′. */
    private static final double[] NODE = lobattoNodes();

    /** Pₖ at node j, at [j][k]. */
    private static final double[][] LEGENDRE = new double[DEGREE + 1][DEGREE + 1];

    private static final double[] WEIGHT = new double[DEGREE + 1];

    /** The slope at node i of the polynomial that is 1 at node j and 0 at the others, at [i][j]. */
    private static final double[][] SLOPE = new double[DEGREE + 1][DEGREE + 1];

    static {
        for (int j = 0; j <= DEGREE; j++) {
            GaussRule.legendre(NODE[j], LEGENDRE[j]);
            WEIGHT[j] = 2 / (DEGREE * (DEGREE + 1) * LEGENDRE[j][DEGREE] * LEGENDRE[j][DEGREE]);
        }
        for (int i = 0; i <= DEGREE; i++) {
            for (int j = 0; j <= DEGREE; j++) {
                if (j != i) {
                    SLOPE[i][j] = LEGENDRE[i][DEGREE] / LEGENDRE[j][DEGREE] / (NODE[i] - NODE[j]);
                    SLOPE[i][i] -= SLOPE[i][j];
                }
            }
        }
    }

    private final double[] edges;

    private AxialMesh(double[] edges) {
        this.edges = edges;
    }

    /** Returns equal elements, but for ever smaller ones toward each end, down to the given widths. */
    static AxialMesh graded(int elements, double atInlet, double atOutlet) {
        TreeSet<Double> edges = new TreeSet<>();
        for (int e = 0; e <= elements; e++) {
            edges.add((double) e / elements);
        }
        for (double width = 1.0 / elements; width > Math.min(atInlet, atOutlet); width /= 2) {
            edges.add(width > atInlet ? width / 2 : 0);
            edges.add(width > atOutlet ? 1 - width / 2 : 1);
        }
        return of(edges);
    }

    int elements() {
        return edges.length - 1;
    }

    FlowGraph graph(double peclet, double tau) {
        double[] volume = new double[elements() * DEGREE + 1];
        for (int e = 0; e < elements(); e++) {
            for (int i = 0; i <= DEGREE; i++) {
                volume[e * DEGREE + i] += tau * WEIGHT[i] * width(e) / 2;
            }
        }
        FlowGraph.Builder builder = new FlowGraph.Builder(volume)
                .flow(FlowGraph.OUTSIDE, 0, 1)
                .flow(volume.length - 1, FlowGraph.OUTSIDE, 1);
        for (int e = 0; e < elements(); e++) {
            for (int i = 0; i <= DEGREE; i++) {
                for (int j = 0; j <= DEGREE; j++) {
                    double stiffness = 0;
                    for (int q = 0; q <= DEGREE; q++) {
                        stiffness += WEIGHT[q] * SLOPE[q][i] * SLOPE[q][j];
                    }
                    double rate = -WEIGHT[i] * SLOPE[i][j] - 2 * stiffness / (peclet * width(e));
                    builder.flow(e * DEGREE + j, e * DEGREE + i, rate);
                }
            }
        }
        return builder.build();
    }

    /** Returns a profile's state at each node, one after another. */
    double[] sample(DoubleFunction<double[]> profile, int components) {
        double[] x = new double[(elements() * DEGREE + 1) * components];
        for (int e = 0; e < elements(); e++) {
            for (int i = 0; i <= DEGREE; i++) {
                double[] state = profile.apply(edges[e] + width(e) * (1 + NODE[i]) / 2);
                System.arraycopy(state, 0, x, (e * DEGREE + i) * components, components);
            }
        }
        return x;
    }

    /** Returns the profile through the states at the nodes. */
    DoubleFunction<double[]> profile(double[] x, int components) {
        return z -> {
            int found = Arrays.binarySearch(edges, z);
            int e = Math.max(0, Math.min(elements() - 1, found >= 0 ? found : -found - 2));
            double local = 2 * (z - edges[e]) / width(e) - 1;
            double[] state = new double[components];
            for (int j = 0; j <= DEGREE; j++) {
                double basis = 1;
                for (int m = 0; m <= DEGREE; m++) {
                    basis *= m == j ? 1 : (local - NODE[m]) / (NODE[j] - NODE[m]);
                }
                for (int k = 0; k < components; k++) {
                    state[k] += basis * x[(e * DEGREE + j) * components + k];
                }
            }
            return state;
        };
    }

    /** Returns, for each element, its two last Legendre coefficients relative to the size of a component. */
    double[] roughness(double[] x, StateLayout layout) {
        int n = layout.size();
        double[] roughness = new double[elements()];
        for (int e = 0; e < elements(); e++) {
            for (int k = 0; k < n; k++) {
                double last = 0;
                double beforeLast = 0;
                double size = layout.scale(k);
                for (int j = 0; j <= DEGREE; j++) {
                    double value = x[(e * DEGREE + j) * n + k];
                    last += WEIGHT[j] * LEGENDRE[j][DEGREE] * value * DEGREE / 2;
                    beforeLast += WEIGHT[j] * LEGENDRE[j][DEGREE - 1] * value * (DEGREE - 0.5);
                    size = Math.max(size, Math.abs(value));
                }
                roughness[e] = Math.max(roughness[e], (Math.abs(last) + 0.1 * Math.abs(beforeLast)) / size);
            }
        }
        return roughness;
    }

    /** Returns this mesh with every element halved whose roughness exceeds a limit. */
    AxialMesh halved(double[] roughness, double limit) {
        TreeSet<Double> finer = new TreeSet<>(List.of(1.0));
        for (int e = 0; e < elements(); e++) {
            finer.add(edges[e]);
            if (roughness[e] > limit) {
                finer.add(edges[e] + width(e) / 2);
            }
        }
        return of(finer);
    }

    /** Returns the mesh with the edges of this one and another. */
    AxialMesh and(AxialMesh other) {
        TreeSet<Double> all = new TreeSet<>();
        Arrays.stream(edges).forEach(all::add);
        Arrays.stream(other.edges).forEach(all::add);
        return of(all);
    }

    private double width(int element) {
        return edges[element + 1] - edges[element];
    }

    private static AxialMesh of(TreeSet<Double> edges) {
        return new AxialMesh(edges.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double[] lobattoNodes() {
        double inner = Math.sqrt((5 - 2 * Math.sqrt(5.0 / 3)) / 11);
        double outer = Math.sqrt((5 + 2 * Math.sqrt(5.0 / 3)) / 11);
        return new double[] {-1, -outer, -inner, 0, inner, outer, 1};
    }
}
