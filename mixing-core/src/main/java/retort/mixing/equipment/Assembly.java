package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.TankNumbering;
import retort.rtd.ClosedDispersion;
import retort.rtd.Compartments;
import retort.rtd.Laminar;
import retort.rtd.Measured;
import retort.rtd.OpenDispersion;
import retort.rtd.Parallel;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** Builds the equipment that an RTD describes, and names its units. */
public final class Assembly {
    private static final int MOST_TANKS_IN_SERIES = 10_000;

    /** Beyond these the equation's two terms differ by more than doubles can hold with digits to spare. */
    private static final double LEAST_PECLET = 1e-6;

    private static final double GREATEST_PECLET = 1e7;

    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    private Assembly() {}

    /**
     * Returns the equipment.
     *
     * @throws IllegalArgumentException if the RTD describes none
     */
    public static Unit of(Rtd rtd) {
        return new Assembly().unit(rtd);
    }

    /** Returns compartments that the feeds enter apart, given their flows in terms of the tanks' numbers. */
    public static Unit of(Compartments compartments, Function<TankNumbering, List<Tanks.FeedFlow>> feedFlows) {
        return new Assembly().compartments(compartments, feedFlows);
    }

    /** Returns why an RTD describes no equipment, or null if it describes some. */
    public static @Nullable String obstacle(Rtd rtd) {
        for (Rtd member : members(rtd)) {
            String obstacle = obstacle(member);
            if (obstacle != null) {
                return obstacle;
            }
        }
        if (rtd instanceof TanksInSeries tanks && tanks.n() != Math.rint(tanks.n())) {
            return "a fractional number of tanks (n = " + tanks.n() + ") describes no equipment";
        }
        if (rtd instanceof TanksInSeries tanks && tanks.n() > MOST_TANKS_IN_SERIES) {
            return "a row may have at most " + MOST_TANKS_IN_SERIES + " tanks";
        }
        if (tanksInRows(rtd) > MOST_TANKS_IN_SERIES) {
            return "its rows may have at most " + MOST_TANKS_IN_SERIES + " tanks in all";
        }
        if (rtd instanceof ClosedDispersion tube && (tube.peclet() < LEAST_PECLET || tube.peclet() > GREATEST_PECLET)) {
            return "the Péclet number must lie between 1e-6 and 1e7; beyond them, use a stirred tank or plug flow";
        }
        if (rtd instanceof OpenDispersion) {
            return "open dispersion describes no equipment, since its times include fluid outside the reactor; between"
                    + " open ends a reactor converts as the closed one of the same Péclet number does";
        }
        return rtd instanceof Measured ? "a measured RTD describes no equipment" : null;
    }

    private static List<Rtd> members(Rtd rtd) {
        if (rtd instanceof Parallel parallel) {
            return parallel.branches().stream().map(Parallel.Branch::rtd).toList();
        }
        return rtd instanceof Series series ? series.parts() : List.of();
    }

    private static double tanksInRows(Rtd rtd) {
        double count = rtd instanceof TanksInSeries tanks ? tanks.n() : 0;
        for (Rtd member : members(rtd)) {
            count += tanksInRows(member);
        }
        return count;
    }

    private Unit unit(Rtd rtd) {
        List<Unit> units = new ArrayList<>();
        if (rtd instanceof Series series) {
            series.parts().forEach(part -> units.add(unit(part)));
            return new Row(units);
        }
        if (rtd instanceof Parallel parallel) {
            List<Parallel.Branch> flowing = parallel.branches().stream()
                    .filter(branch -> branch.fraction() > 0)
                    .toList();
            flowing.forEach(branch -> units.add(unit(branch.rtd())));
            return new Branches(
                    units,
                    flowing.stream().mapToDouble(Parallel.Branch::fraction).toArray());
        }
        String obstacle = obstacle(rtd);
        if (obstacle != null) {
            throw new IllegalArgumentException(obstacle);
        }
        if (rtd instanceof TanksInSeries tanks) {
            for (int k = 0; k < tanks.n(); k++) {
                units.add(new Tanks(numbered("tank"), tanks.tau() / tanks.n()));
            }
            return new Row(units);
        }
        if (rtd instanceof Compartments compartments) {
            return compartments(compartments, numbering -> List.of());
        }
        if (rtd instanceof StirredTank tank) {
            return new Tanks(numbered("tank"), tank.tau());
        }
        if (rtd instanceof Recycle loop) {
            return new Tube(numbered("loop"), loop.tau(), loop.ratio());
        }
        if (rtd instanceof ClosedDispersion tube) {
            return new DispersionTube(numbered("tube"), tube.peclet(), tube.tau());
        }
        if (rtd instanceof Laminar tube) {
            return new LaminarTube(numbered("tube"), tube.tau());
        }
        return new Tube(numbered(rtd.mean() == 0 ? "bypass" : "tube"), rtd.mean(), 0);
    }

    private Unit compartments(Compartments network, Function<TankNumbering, List<Tanks.FeedFlow>> feedFlows) {
        TankNumbering numbering = new TankNumbering(network.tanks(), network.flows());
        Map<String, Integer> points = new LinkedHashMap<>();
        for (Compartments.Tank tank : network.tanks()) {
            points.put(names.add(tank.name()) ? tank.name() : numbered(tank.name()), numbering.pointOf(tank.name()));
        }
        FlowGraph graph = numbering.graph(network.flows(), TankNumbering.feedFlow(network.flows()));
        return new Tanks("the network of compartments", graph, points, feedFlows.apply(numbering));
    }

    private String numbered(String kind) {
        String name;
        do {
            name = kind + " " + counts.merge(kind, 1, Integer::sum);
        } while (!names.add(name));
        return name;
    }
}
