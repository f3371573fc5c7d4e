package retort.mixing.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import retort.mixing.DynamicModel;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.equipment.Assembly;
import retort.mixing.equipment.Tanks;
import retort.mixing.equipment.Unit;
import retort.mixing.flow.TankNumbering;
import retort.rtd.Compartments;
import retort.rtd.Rtd;

/**
 * The RTD's description taken as the equipment itself: ideal tanks, plug flow, the recycle reactor, the dispersion
 * equation, laminar flow and compartments, in the order written. Two networks with one RTD can convert differently
 * (Kramers, Chemical Engineering Science 8 (1958) 45). The result lists the steady states and the state of each unit.
 */
public final class Network implements DynamicModel {
    /** Lets flows be written to seven digits. */
    private static final double SLACK = 1e-6;

    /**
     * The part of the flow from the compartments' inlet that is one of the problem's feeds.
     *
     * @param feed the feed's place in the problem's list
     * @param tank where it enters, or {@link Compartments#OUTLET} for a bypass
     * @param rate volume per time
     */
    public record Inlet(int feed, String tank, double rate) {
        /** Checks that neither the place nor the rate is negative. */
        public Inlet {
            Objects.requireNonNull(tank, "tank");
            if (feed < 0 || !(rate >= 0) || Double.isInfinite(rate)) {
                throw new IllegalArgumentException("an inlet needs a feed's place and a finite rate, neither of them"
                        + " negative, but has " + feed + " and " + rate);
            }
        }
    }

    private final List<Inlet> inlets;

    /** Makes a network whose feeds are blended at its inlet. */
    public Network() {
        this(List.of());
    }

    /** Makes a network of {@link Compartments} that the unmixed feeds enter apart. With no inlets, they are blended. */
    public Network(List<Inlet> inlets) {
        this.inlets = List.copyOf(inlets);
    }

    /** Returns why an RTD cannot be taken as equipment, if it cannot. */
    public static Optional<String> obstacle(Rtd rtd) {
        return Optional.ofNullable(Assembly.obstacle(rtd));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Unit unit = equipment(problem);
        return new Plant(unit, problem).solve(unit.ages().segregation(), true);
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        if (!inlets.isEmpty() && start instanceof Start.Steady earlier) {
            // The earlier feeds must fit the inlets too.
            equipment(problem.withFeeds(earlier.feeds()));
        }
        return PlantResponse.of(equipment(problem), problem, start, times);
    }

    private Unit equipment(ReactorProblem problem) {
        if (inlets.isEmpty()) {
            return Assembly.of(problem.rtd());
        }
        if (!(problem.rtd() instanceof Compartments compartments)) {
            throw new IllegalArgumentException("feeds can enter apart only in a network of compartments");
        }
        double total = TankNumbering.feedFlow(compartments.flows());
        requireBalance(compartments, problem.feeds(), total);
        return Assembly.of(
                compartments,
                numbering -> inlets.stream()
                        .map(inlet ->
                                new Tanks.FeedFlow(inlet.feed(), numbering.pointOf(inlet.tank()), inlet.rate() / total))
                        .toList());
    }

    /** The inlets must add up to each feed's fraction, and to the flow from the inlet into each tank. */
    private void requireBalance(Compartments compartments, List<Feed> feeds, double total) {
        Map<String, Double> unexplained = new LinkedHashMap<>();
        for (Compartments.Flow flow : compartments.flows()) {
            if (flow.from().equals(Compartments.INLET)) {
                unexplained.merge("the flow from the inlet to " + flow.to(), flow.rate() / total, Double::sum);
            }
        }
        for (int k = 0; k < feeds.size(); k++) {
            unexplained.put("the fraction of feed " + k, feeds.get(k).fraction());
        }
        for (Inlet inlet : inlets) {
            if (inlet.feed() >= feeds.size()) {
                throw new IllegalArgumentException("an inlet names feed " + inlet.feed() + ", which the problem lacks");
            }
            unexplained.merge("the flow from the inlet to " + inlet.tank(), -inlet.rate() / total, Double::sum);
            unexplained.merge("the fraction of feed " + inlet.feed(), -inlet.rate() / total, Double::sum);
        }
        unexplained.forEach((what, share) -> {
            if (!(Math.abs(share) <= 2 * SLACK)) {
                throw new IllegalArgumentException("the inlets do not add up to " + what);
            }
        });
    }
}
