package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.curve.Curve;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.TankBalances;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Newton;
import retort.mixing.steady.Root;
import retort.mixing.steady.SteadyStates;

/**
 * Plug flow with axial dispersion: c″/Pe − c′ + τ·r(c) = 0, with c − c′/Pe = c₀ at the inlet and c′ = 0 at the outlet.
 * Heat disperses as matter does. Source: Danckwerts, Chemical Engineering Science 2 (1953) 1.
 *
 * <p>The steady states are looked for in a row of tanks with back-flow, which never oscillates from node to node
 * however sharp a front is. Each is then sharpened on an {@link AxialMesh} that adapts to it.
 */
final class DispersionTube implements Unit {
    private static final int FEWEST_CELLS = 40;
    private static final int MOST_CELLS = 250;
    private static final int MOST_ELEMENTS = 1500;
    private static final int MAX_ROUNDS = 40;
    private static final int MAX_FAILURES = 8;

    /** A mesh on which a solution is rougher than this cannot hold it. */
    private static final double UNRESOLVED = 0.02;

    /** Two profiles that are nowhere further apart than this are one steady state. */
    private static final double SAME_PROFILE = 1e-4;

    /** The outlet is far more accurate than the profile inside, so the profile may be this much rougher. */
    private static final double LENIENCY = 10;

    private final String name;
    private final double peclet;
    private final double tau;

    DispersionTube(String name, double peclet, double tau) {
        this.name = name;
        this.peclet = peclet;
        this.tau = tau;
    }

    @Override
    public Ages ages() {
        return Ages.of(firstMesh().graph(peclet, tau));
    }

    @Override
    public double tau() {
        return tau;
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        int cells = (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, Math.ceil(peclet / 2)));
        TankBalances cellBalances = balances(backFlowCells(cells), inlet, conditions);
        SteadyStates states = SteadyStates.of(cellBalances);
        List<State> found = new ArrayList<>();
        for (int index : states.reachedFirst()) {
            double[] x = states.root(index).x();
            State state = sharpened(
                    firstMesh(), z -> between(x, cells, z), inlet, Standing.of(states, index, name), conditions);
            if (state == null && found.isEmpty()) {
                throw unsolved(conditions, cellBalances.busiest(x));
            }
            if (state != null && found.stream().noneMatch(other -> state.isSameAs(other, conditions))) {
                found.add(state);
            }
        }
        return List.copyOf(found);
    }

    @Override
    public Contents filledWith(double[] state) {
        return (inlet, conditions) -> follow(firstMesh(), z -> state, inlet, conditions);
    }

    /** The layer at the outlet is 1/Pe thick. */
    private AxialMesh firstMesh() {
        return AxialMesh.graded(8, 1, 0.5 / peclet);
    }

    /** With the back-flow N/Pe − ½, N cells are the central differences of the equation. */
    private FlowGraph backFlowCells(int cells) {
        double[] volume = new double[cells];
        Arrays.fill(volume, tau / cells);
        double back = Math.max(0, cells / peclet - 0.5);
        FlowGraph.Builder builder = new FlowGraph.Builder(volume);
        for (int i = 1; i < cells; i++) {
            builder.flow(i - 1, i, 1 + back).flow(i, i - 1, back);
        }
        return builder.flow(FlowGraph.OUTSIDE, 0, 1)
                .flow(cells - 1, FlowGraph.OUTSIDE, 1)
                .build();
    }

    /** Interpolates between the centres of the cells. */
    private static double[] between(double[] x, int cells, double z) {
        int n = x.length / cells;
        double place = Math.max(0, Math.min(cells - 1, z * cells - 0.5));
        int left = Math.min(cells - 2, (int) place);
        double[] state = new double[n];
        for (int k = 0; k < n; k++) {
            state[k] = x[left * n + k] + (place - left) * (x[(left + 1) * n + k] - x[left * n + k]);
        }
        return state;
    }

    /** Solves and halves rough elements in turn. Returns null if there is no solution near the guess. */
    private @Nullable State sharpened(
            AxialMesh first, DoubleFunction<double[]> guess, double[] inlet, Standing standing, Conditions conditions) {
        StateLayout layout = conditions.rates().layout();
        double limit = Math.max(LENIENCY * conditions.accuracy(), 1e-12);
        AxialMesh mesh = first;
        State best = null;
        int failures = 0;
        for (int round = 0;
                round < MAX_ROUNDS && failures < MAX_FAILURES && mesh.elements() <= MOST_ELEMENTS;
                round++) {
            TankBalances balances = balances(mesh.graph(peclet, tau), inlet, conditions);
            double[] start = mesh.sample(best == null ? guess : best.profile, inlet.length);
            Newton newton = new Newton(balances);
            Root root = newton.from(start);
            root = root == null && standing.stable() ? newton.relaxing(start) : root;
            double[] roughness = mesh.roughness(root == null ? start : root.x(), layout);
            double roughest = Arrays.stream(roughness).max().orElse(0);
            // A solution that the mesh cannot hold may belong to another state, or to none: it is no guide.
            if (root == null || roughest > UNRESOLVED) {
                failures += root == null ? 1 : 0;
                mesh = mesh.halved(roughness, roughest / 100);
                continue;
            }
            double unresolved = roughest > limit ? roughest : 0;
            double error = root.error(conditions.rates()) + conditions.accuracy() + unresolved;
            best = new State(mesh, root.x(), balances.outlet(root.x()), standing, error);
            if (unresolved == 0) {
                break;
            }
            // Roughness spreads upstream from its cause, so the worst elements go first.
            mesh = mesh.halved(roughness, Math.max(limit, roughest / 1000));
        }
        return best;
    }

    /** A front is √(2z/Pe) wide when it has come as far as z, and starts as a jump at the inlet. */
    private Curve follow(AxialMesh held, DoubleFunction<double[]> start, Curve inlet, Conditions conditions) {
        double perWidth = 0.08 * Math.pow(conditions.accuracy(), -0.125);
        int elements = Integer.highestOneBit((int) Math.min(MOST_ELEMENTS, perWidth * (16 + 2 * Math.sqrt(peclet))));
        AxialMesh mesh = AxialMesh.graded(elements, 4 / (peclet * perWidth), 1).and(held);
        FlowGraph graph = mesh.graph(peclet, tau);
        TankBalances balances = balances(graph, new double[conditions.size()], conditions);
        return TankResponse.of(balances, graph, mesh.sample(start, conditions.size()), inlet, conditions);
    }

    private static TankBalances balances(FlowGraph graph, double[] inlet, Conditions conditions) {
        return new TankBalances(graph, conditions.rates(), inlet, conditions.effort());
    }

    private ReactorException unsolved(Conditions conditions, double[] state) {
        RateSystem rates = conditions.rates();
        return new ReactorException("the profile along " + name + " is too steep to resolve, near "
                + rates.layout().describe(state) + ", where the fastest reaction is " + rates.fastestReaction(state));
    }

    private final class State extends Operation {
        private final AxialMesh mesh;
        private final DoubleFunction<double[]> profile;

        State(AxialMesh mesh, double[] x, double[] outlet, Standing standing, double error) {
            super(outlet, standing, error);
            this.mesh = mesh;
            profile = mesh.profile(x, outlet.length);
        }

        /** States that all run to completion differ only in where they ignite, so the whole profile is compared. */
        boolean isSameAs(State other, Conditions conditions) {
            double gap = 0;
            for (int k = 0; k <= FEWEST_CELLS; k++) {
                double z = (double) k / FEWEST_CELLS;
                gap = Math.max(gap, conditions.rates().layout().gap(profile.apply(z), other.profile.apply(z)));
            }
            return gap < SAME_PROFILE;
        }

        @Override
        public Operation refined(double[] inlet, Conditions conditions) {
            State finer = sharpened(mesh, profile, inlet, standing(), conditions);
            if (finer == null) {
                throw unsolved(conditions, profile.apply(0));
            }
            return finer;
        }

        @Override
        public Curve respond(Curve inlet, Conditions conditions) {
            return follow(mesh, profile, inlet, conditions);
        }

        @Override
        public void report(Survey survey, double position) {
            survey.addPath(name, position, tau, outlet(), profile);
        }
    }
}
