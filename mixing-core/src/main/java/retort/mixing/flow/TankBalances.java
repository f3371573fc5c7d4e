package retort.mixing.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Balances;
import retort.mixing.steady.Marcher;
import retort.mixing.steady.Spectrum;
import retort.mixing.steady.Upset;

/** Reaction and transport in well-mixed points: dcᵢ/dt = Σⱼ aᵢⱼ·cⱼ + bᵢ·c(inlet) + r(cᵢ). */
public final class TankBalances implements Balances, OdeSystem {
    /** Start-up only has to pick the right steady state, which Newton's method then sharpens. */
    private static final double START_UP_ACCURACY = 1e-7;

    /** Newton's next iteration corrects whatever a linear solve leaves. */
    private static final double STEP_ACCURACY = 1e-4;

    /** Up to this many unknowns, the dense integrator of high order is the faster. */
    private static final int MOST_DENSE = 24;

    /** Up to this many unknowns, eigenvalues take a few hundredths of a second. */
    private static final int MOST_FOR_EIGENVALUES = 160;

    private final FlowGraph graph;
    private final RateSystem rates;
    private final double[] inlet;
    private final int components;
    private final GraphSolver solver;
    private final double[] blocks;
    private final double[] state;
    private final double[] local;
    private final double[] supply;
    private final double[] bypassed;
    private @Nullable Integrator integrator;
    private @Nullable Marcher marcher;

    /** The inlet is not copied, so that the caller can vary it. */
    public TankBalances(FlowGraph graph, RateSystem rates, double[] inlet) {
        this.graph = graph;
        this.rates = rates;
        this.inlet = inlet;
        components = rates.size();
        solver = GraphSolver.of(graph, rates.layout().scales(), STEP_ACCURACY);
        supply = new double[size()];
        bypassed = new double[components];
        blocks = new double[size() * components];
        state = new double[components];
        local = new double[components * components];
    }

    /** Adds a steady supply per unit of feed flow, at a point or straight to the outlet. */
    public void addSupply(int point, double[] amount) {
        for (int k = 0; k < components; k++) {
            if (point == FlowGraph.OUTSIDE) {
                bypassed[k] += amount[k];
            } else {
                supply[point * components + k] += amount[k] / graph.volume()[point];
            }
        }
    }

    @Override
    public RateSystem rates() {
        return rates;
    }

    @Override
    public int size() {
        return graph.points() * components;
    }

    @Override
    public double timeScale() {
        return graph.meanResidenceTime();
    }

    @Override
    public double[] inlet() {
        return inlet;
    }

    @Override
    public double[] outlet(double[] x) {
        double[] outlet = graph.outlet(x, inlet);
        for (int k = 0; k < components; k++) {
            outlet[k] += bypassed[k];
        }
        return outlet;
    }

    @Override
    public void residual(double[] x, double activity, double[] f) {
        int n = components;
        int[] rowStart = graph.rowStart();
        for (int point = 0; point < graph.points(); point++) {
            int own = point * n;
            System.arraycopy(x, own, state, 0, n);
            rates.rates(state, local);
            // Every row of the transport sums to zero. Differences keep that exact under large exchange flows.
            for (int k = 0; k < n; k++) {
                f[own + k] = activity * local[k] + graph.inflow()[point] * (inlet[k] - state[k]) + supply[own + k];
            }
            for (int p = rowStart[point]; p < rowStart[point + 1]; p++) {
                int other = graph.column()[p] * n;
                double entry = graph.entry()[p];
                for (int k = 0; k < n; k++) {
                    f[own + k] += entry * (x[other + k] - state[k]);
                }
            }
        }
    }

    @Override
    public boolean factor(double[] x, double activity, double shift) {
        for (int point = 0; point < graph.points(); point++) {
            localJacobian(x, point);
            int block = point * local.length;
            for (int k = 0; k < local.length; k++) {
                blocks[block + k] = -activity * local[k];
            }
            for (int k = 0; k < components; k++) {
                blocks[block + k * (components + 1)] += shift;
            }
        }
        return solver.factor(blocks);
    }

    @Override
    public void solve(double[] b) {
        solver.solve(b);
    }

    @Override
    public void advance(double[] x, double duration) {
        if (size() > MOST_DENSE) {
            marcher = marcher == null ? new Marcher(this, 100 * START_UP_ACCURACY) : marcher;
            marcher.advance(0, duration, x, new Marcher.Observer() {});
            return;
        }
        if (integrator == null) {
            integrator = new Integrator(this);
        }
        try {
            integrator.advance(0, duration, x);
        } catch (IntegrationException e) {
            throw failure(x);
        }
    }

    @Override
    public boolean isStable(double[] x) {
        if (size() > MOST_FOR_EIGENVALUES) {
            return Upset.diesAway(this, x);
        }
        double[] jacobian = new double[size() * size()];
        jacobian(0, x, jacobian);
        return new Spectrum(jacobian, size()).largestRealPart() < 0;
    }

    @Override
    public void derivative(double t, double[] y, double[] dydt) {
        residual(y, 1, dydt);
    }

    @Override
    public void jacobian(double t, double[] y, double[] jacobian) {
        Arrays.fill(jacobian, 0);
        int n = components;
        for (int point = 0; point < graph.points(); point++) {
            localJacobian(y, point);
            for (int k = 0; k < n; k++) {
                int row = (point * n + k) * size();
                System.arraycopy(local, k * n, jacobian, row + point * n, n);
                for (int p = graph.rowStart()[point]; p < graph.rowStart()[point + 1]; p++) {
                    jacobian[row + graph.column()[p] * n + k] += graph.entry()[p];
                }
            }
        }
    }

    @Override
    public void errorScale(double t, double[] y, double[] allowed) {
        StateLayout layout = rates.layout();
        for (int i = 0; i < y.length; i++) {
            allowed[i] = START_UP_ACCURACY * Math.abs(y[i]) + 0.1 * layout.depletionLevel(i % components);
        }
    }

    /** Blames the point where the rates are largest. */
    @Override
    public ReactorException failure(double[] x) {
        int worst = 0;
        double largest = -1;
        for (int point = 0; point < graph.points() && !Double.isNaN(largest); point++) {
            System.arraycopy(x, point * components, state, 0, components);
            rates.rates(state, local);
            for (int k = 0; k < components; k++) {
                if (!(Math.abs(local[k]) <= largest) && !Double.isNaN(largest)) {
                    largest = Math.abs(local[k]);
                    worst = point;
                }
            }
        }
        return rates.failure(Arrays.copyOfRange(x, worst * components, (worst + 1) * components));
    }

    private void localJacobian(double[] x, int point) {
        System.arraycopy(x, point * components, state, 0, components);
        rates.jacobian(state, local, components);
    }
}
