package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import retort.mixing.Profile;
import retort.mixing.curve.Curve;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.TankBalances;
import retort.mixing.steady.Newton;
import retort.mixing.steady.Root;
import retort.mixing.steady.SteadyStates;

/** One ideal stirred tank, or any number of them with any flows between. */
public final class Tanks implements Unit {
    /**
     * A flow of one of the problem's unmixed feeds.
     *
     * @param point where it enters, or {@link FlowGraph#OUTSIDE} if it goes straight to the outlet
     * @param share of the total feed flow
     */
    public record FeedFlow(int feed, int point, double share) {}

    private final String name;
    private final FlowGraph graph;

    /** The point of each tank, by name, in the order written. */
    private final Map<String, Integer> points;

    /** Empty if the feeds are blended before they enter. */
    private final List<FeedFlow> feedFlows;

    /** Makes one tank. */
    public Tanks(String name, double tau) {
        this(name, FlowGraph.tank(tau), Map.of(name, 0), List.of());
    }

    Tanks(String name, FlowGraph graph, Map<String, Integer> points, List<FeedFlow> feedFlows) {
        this.name = name;
        this.graph = graph;
        this.points = points;
        this.feedFlows = feedFlows;
    }

    @Override
    public Ages ages() {
        return Ages.of(graph);
    }

    @Override
    public double tau() {
        return graph.meanResidenceTime();
    }

    @Override
    public int parts() {
        return graph.points();
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        TankBalances balances = balances(inlet, conditions);
        SteadyStates states = SteadyStates.of(balances);
        List<Operation> operations = new ArrayList<>();
        for (int index : states.reachedFirst()) {
            operations.add(new State(balances, states.root(index), Standing.of(states, index, name)));
        }
        return operations;
    }

    @Override
    public Contents filledWith(double[] state) {
        return (inlet, conditions) -> {
            TankBalances balances = balances(state.clone(), conditions);
            return TankResponse.of(balances, graph, balances.filledWith(state), inlet, conditions);
        };
    }

    private TankBalances balances(double[] inlet, Conditions conditions) {
        TankBalances balances = new TankBalances(graph, conditions.rates(), inlet, conditions.effort());
        for (FeedFlow flow : feedFlows) {
            double[] excess = conditions.feeds().feed(flow.feed());
            double[] blend = conditions.feeds().feed();
            for (int i = 0; i < excess.length; i++) {
                excess[i] = flow.share() * (excess[i] - blend[i]);
            }
            balances.addSupply(flow.point(), excess);
        }
        return balances;
    }

    private final class State extends Operation {
        private final double[] inlet;
        private final double[] x;

        State(TankBalances balances, Root root, Standing standing) {
            super(balances.outlet(root.x()), standing, root.error(balances.rates()));
            inlet = balances.inlet();
            x = root.x();
        }

        @Override
        public Operation refined(double[] newInlet, Conditions conditions) {
            if (Arrays.equals(inlet, newInlet)) {
                return this;
            }
            TankBalances balances = balances(newInlet, conditions);
            return new State(balances, new Newton(balances).near(x), standing());
        }

        @Override
        public Curve respond(Curve newInlet, Conditions conditions) {
            return TankResponse.of(balances(inlet.clone(), conditions), graph, x, newInlet, conditions);
        }

        @Override
        public void report(Survey survey, double position) {
            if (graph.points() == 1 && graph.bypass() == 0) {
                String only = points.keySet().iterator().next();
                survey.add(only, x);
                survey.add(() -> new Profile(
                        only,
                        true,
                        List.of(
                                survey.point(position, inlet),
                                survey.point(position, x),
                                survey.point(position + tau(), x))));
                return;
            }
            for (Map.Entry<String, Integer> tank : points.entrySet()) {
                survey.add(tank.getKey(), at(tank.getValue()));
            }
            survey.add(() -> {
                double[] age = Ages.meanAges(graph);
                List<Profile.Point> scattered = new ArrayList<>();
                for (int point : points.values()) {
                    scattered.add(survey.point(position + age[point], at(point)));
                }
                return new Profile(name, false, scattered);
            });
        }

        private double[] at(int point) {
            return Arrays.copyOfRange(x, point * inlet.length, (point + 1) * inlet.length);
        }
    }
}
