package retort.cli.scenario.rtd;

import java.util.List;
import java.util.Set;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.rtd.Compartments;
import retort.rtd.InvalidRtdException;

/** Reads a network of stirred tanks. */
public final class CompartmentsReader {
    private static final Field FLOWS = Field.required(
            "flows",
            TankTables.FLOWS,
            "The flows, which must balance at each tank, or a table with the columns `from`, `to` and `rate` and at most"
                    + " 200,000 rows.");

    static final Variant VARIANT = Variant.of("compartments", "Any network of stirred tanks.", TankTables.TANKS, FLOWS);

    private CompartmentsReader() {}

    static Compartments read(Node node, Document document, TankTables tables) {
        List<Compartments.Tank> tanks = tables.tanks(node);
        List<Compartments.Flow> flows = tables.flows(FLOWS.in(node));
        Set<String> feeds = TankTables.feedNames(document);
        for (int f = 0; f < flows.size(); f++) {
            Compartments.Flow flow = flows.get(f);
            if (feeds.contains(flow.from())) {
                if (tables.isTank(flow.from())) {
                    throw tables.placeOfFlow(f).error("\"" + flow.from() + "\" is both a feed and a tank; rename one");
                }
                if (node.location().path().size() > 1) {
                    throw tables.placeOfFlow(f)
                            .error("a named feed can enter only compartments that are the whole of \"rtd\"");
                }
                flows.set(f, new Compartments.Flow(Compartments.INLET, flow.to(), flow.rate()));
            }
        }
        try {
            return new Compartments(tanks, flows);
        } catch (InvalidRtdException e) {
            throw tables.located(e);
        }
    }

    /**
     * Returns the flows that come from named feeds, if the RTD is compartments. Either none of its inflows names a feed,
     * or all do.
     */
    public static List<Compartments.Flow> flowsOfFeeds(Node rtd, Document document, Units units, Workspace workspace) {
        Set<String> feeds = TankTables.feedNames(document);
        if (feeds.isEmpty() || !TaggedShape.TYPE.text(rtd).equals(VARIANT.name())) {
            return List.of();
        }
        TankTables tables = new TankTables(document, units, workspace);
        tables.tanks(rtd);
        List<Compartments.Flow> flows = tables.flows(FLOWS.in(rtd));
        List<Compartments.Flow> named =
                flows.stream().filter(flow -> feeds.contains(flow.from())).toList();
        for (int f = 0; f < flows.size() && !named.isEmpty(); f++) {
            if (flows.get(f).from().equals(Compartments.INLET)) {
                throw tables.placeOfFlow(f)
                        .error("comes from \"inlet\", while other flows come from named feeds; say which feed it is");
            }
        }
        return named;
    }
}
