package retort.mixing.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Balances;
import retort.mixing.steady.Effort;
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

    /** An eigenvalue under this share of the largest is lost in that one's rounding. */
    private static final double RESOLVED_EIGENVALUE = 1e-13;

    /** The work of a residual and the linear solve that follows it, for one point by itself. */
    private static final int POINT_COST = 6;

    /** What each neighbour adds to that. */
    private static final int NEIGHBOUR_COST = 2;

    /** How far, relative to its scale, a state is moved on to see whether the rates have a value there. */
    private static final double LOOK_AHEAD = 1e-4;

    private final FlowGraph graph;
    private final RateSystem rates;
    private final double[] inlet;
    private final Effort effort;

    /** The work of one residual, in evaluations of the rates. A factorization takes that for each component. */
    private final long cost;

    private final int components;
    private final GraphSolver solver;
    private final double[] blocks;
    private final double[] state;
    private final double[] local;
    private final double[] supply;
    private final double[] bypassed;
    private @Nullable Integrator integrator;
    private @Nullable Marcher marcher;

    /** Makes balances whose work has no limit. */
    public TankBalances(FlowGraph graph, RateSystem rates, double[] inlet) {
        this(graph, rates, inlet, new Effort(Long.MAX_VALUE));
    }

    /** The inlet is not copied, so that the caller can vary it. */
    public TankBalances(FlowGraph graph, RateSystem rates, double[] inlet, Effort effort) {
        this.effort = effort;
        cost = (long) POINT_COST * graph.points() + (long) NEIGHBOUR_COST * graph.entry().length;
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
    public Effort effort() {
        return effort;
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

    /** Returns what goes from the inlet straight to the outlet, per unit of feed flow. */
    public double[] bypassing() {
        double[] amount = bypassed.clone();
        for (int k = 0; k < components; k++) {
            amount[k] += graph.bypass() * inlet[k];
        }
        return amount;
    }

    @Override
    public void residual(double[] x, double activity, double[] f) {
        effort.spend(cost);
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
        effort.spend(components * cost);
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
        if (effort.isSpent()) {
            throw Effort.gaveUp(rates, busiest(x));
        }
        if (integrator == null) {
            integrator = new Integrator(this);
        }
        try {
            integrator.advance(0, duration, x);
        } catch (IntegrationException e) {
            throw e.ranOutOfSteps() ? Effort.gaveUp(rates, busiest(x)) : rates.failure(busiest(x));
        }
    }

    @Override
    public boolean isStable(double[] x) {
        if (size() > MOST_FOR_EIGENVALUES) {
            return Upset.diesAway(this, x);
        }
        double[] jacobian = new double[size() * size()];
        jacobian(0, x, jacobian);
        Spectrum spectrum = new Spectrum(jacobian, size());
        // Beside a very fast reaction the slow eigenvalues are rounding, but a linear solve still holds them.
        return Math.abs(spectrum.largestRealPart()) > RESOLVED_EIGENVALUE * spectrum.largestModulus()
                ? spectrum.largestRealPart() < 0
                : Upset.diesAway(this, x);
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

    /** Blames the first point whose rates have no value, there or just ahead, and else that of the largest rate. */
    @Override
    public double[] busiest(double[] x) {
        double[] worst = Arrays.copyOf(x, components);
        double largest = 0;
        for (int own = 0; own < x.length; own += components) {
            double[] here = Arrays.copyOfRange(x, own, own + components);
            double rate = largestRate(here);
            if (!Double.isFinite(rate)) {
                return here;
            }
            double[] ahead = here.clone();
            for (int k = 0; k < components; k++) {
                ahead[k] += Math.signum(local[k]) * LOOK_AHEAD * rates.layout().scale(k);
            }
            if (Double.isNaN(largestRate(ahead))) {
                return ahead;
            }
            worst = rate > largest ? here : worst;
            largest = Math.max(largest, rate);
        }
        return worst;
    }

    /** Leaves the rates at a state in {@link #local}, and returns the largest size among them. */
    private double largestRate(double[] at) {
        rates.rates(at, local);
        double largest = 0;
        for (int k = 0; k < components; k++) {
            largest = Math.max(largest, Math.abs(local[k]));
        }
        return largest;
    }

    private void localJacobian(double[] x, int point) {
        System.arraycopy(x, point * components, state, 0, components);
        rates.jacobian(state, local, components);
    }
}
