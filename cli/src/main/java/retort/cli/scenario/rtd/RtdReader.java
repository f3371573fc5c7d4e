package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.rtd.ClosedDispersion;
import retort.rtd.InvalidRtdException;
import retort.rtd.Laminar;
import retort.rtd.OpenDispersion;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** Reads the description of a residence time distribution. */
public final class RtdReader {
    public static final Shape SHAPE = Shape.named("rtd", () -> RtdReader.TYPES);

    private static final int MOST_MEMBERS = 1000;
    /** In all, however they are nested. Each may cost a convolution of some milliseconds. */
    private static final int MOST_VESSELS = 2000;

    private static final Shape POSITIVE_TIME = Shape.quantity(Dimension.TIME).positive();
    private static final Field DELAY =
            Field.required("tau", Shape.quantity(Dimension.TIME).nonNegative(), "Residence time; 0 is a bypass.");
    private static final Field TAU = Field.required("tau", POSITIVE_TIME, "Mean residence time: volume / feed flow.");
    private static final Field TRANSIT = Field.required("tau", POSITIVE_TIME, "Length / velocity.");
    private static final Field N = Field.required(
            "n", Shape.number().positive().atMost(1e100), "Number of tanks, not necessarily whole; at least 1e-12.");
    private static final Field RATIO =
            Field.required("ratio", Shape.number().nonNegative().atMost(1e12), "Recycled flow / feed flow.");
    private static final Field PECLET = Field.required(
            "peclet", Shape.number().positive(), "Velocity × length / dispersion coefficient; at least 1e-12.");
    private static final Field BOUNDARY = Field.optional(
            "boundary", Shape.choice("closed", "open"), "Whether dispersion stops at the ends. Default `closed`.");
    private static final Field PARTS =
            Field.required("parts", Shape.listOf(SHAPE).sized(1, MOST_MEMBERS), "The vessels, from inlet to outlet.");
    private static final Field FRACTION =
            Field.required("fraction", Shape.number().nonNegative().atMost(1), "This branch's share of the flow.");
    private static final Field BRANCH = Field.required("rtd", SHAPE, "The vessel on this branch.");
    private static final Field BRANCHES = Field.required(
            "branches",
            Shape.listOf(Shape.object(FRACTION, BRANCH)).sized(1, MOST_MEMBERS),
            "The branches, whose fractions sum to 1.");

    private static final Shape TYPES = Shape.tagged(List.of(
            Variant.of("pfr", "Plug flow.", DELAY),
            Variant.of("cstr", "One stirred tank.", TAU),
            Variant.of("tanks-in-series", "Equal stirred tanks in a row.", N, TAU),
            Variant.of("recycle", "Plug flow with recycle.", RATIO, TAU),
            Variant.of("dispersion", "Plug flow with axial dispersion.", PECLET, TRANSIT, BOUNDARY),
            Variant.of("laminar", "Poiseuille flow in a tube, without diffusion.", TAU),
            Variant.of("series", "Vessels one after another.", PARTS),
            Variant.of("parallel", "The flow is split among vessels.", BRANCHES),
            CompartmentsReader.VARIANT,
            FluctuatingReader.VARIANT,
            MeasuredReader.VARIANT));

    private final Document document;
    private final Units units;
    private final Workspace workspace;
    private final List<String> warnings;
    private int vessels;

    private RtdReader(Document document, Units units, Workspace workspace, List<String> warnings) {
        this.document = document;
        this.units = units;
        this.workspace = workspace;
        this.warnings = warnings;
    }

    /** The distribution that {@code node} describes. Doubts about a tracer record are added to {@code warnings}. */
    public static Rtd read(Node node, Document document, Units units, Workspace workspace, List<String> warnings) {
        return new RtdReader(document, units, workspace, warnings).read(node);
    }

    private Rtd read(Node node) {
        String type = TaggedShape.TYPE.text(node);
        if (!type.equals("series") && !type.equals("parallel") && ++vessels > MOST_VESSELS) {
            throw node.error(
                    "is one too many: an RTD may have " + MOST_VESSELS + " vessels in all its series and splits");
        }
        try {
            return switch (type) {
                case "pfr" -> new PlugFlow(DELAY.quantity(node, units));
                case "cstr" -> new StirredTank(TAU.quantity(node, units));
                case "tanks-in-series" -> new TanksInSeries(N.number(node), TAU.quantity(node, units));
                case "recycle" -> new Recycle(RATIO.number(node), TAU.quantity(node, units));
                case "dispersion" -> dispersion(node);
                case "laminar" -> new Laminar(TAU.quantity(node, units));
                case "series" -> series(node);
                case "parallel" -> parallel(node);
                case "compartments", FluctuatingReader.TYPE -> network(node, type);
                default -> measured(node);
            };
        } catch (InvalidRtdException e) {
            throw blamed(node, e).error(e.problem());
        }
    }

    private Rtd network(Node node, String type) {
        TankTables tables = new TankTables(document, units, workspace);
        Rtd rtd = type.equals(FluctuatingReader.TYPE)
                ? FluctuatingReader.read(node, units, tables).meanRtd()
                : CompartmentsReader.read(node, document, tables);
        warnings.addAll(tables.warnings());
        return rtd;
    }

    private Rtd measured(Node node) {
        MeasuredReader.Measurement measurement = new MeasuredReader(document, units, workspace).read(node, null);
        warnings.addAll(measurement.warnings());
        return measurement.rtd();
    }

    private Rtd dispersion(Node node) {
        double peclet = PECLET.number(node);
        double tau = TRANSIT.quantity(node, units);
        boolean open = BOUNDARY.text(node, "closed").equals("open");
        return open ? new OpenDispersion(peclet, tau) : new ClosedDispersion(peclet, tau);
    }

    private Rtd series(Node node) {
        List<Rtd> parts = new ArrayList<>();
        for (Node part : PARTS.items(node)) {
            parts.add(read(part));
        }
        return new Series(parts);
    }

    private Rtd parallel(Node node) {
        List<Parallel.Branch> branches = new ArrayList<>();
        for (Node branch : BRANCHES.items(node)) {
            branches.add(new Parallel.Branch(FRACTION.number(branch), read(BRANCH.in(branch))));
        }
        return new Parallel(branches);
    }

    /** The library's parameters have the names of the scenario's fields. */
    static Node blamed(Node node, InvalidRtdException fault) {
        Map<String, Node> fields = node.fields();
        Node field = fields.getOrDefault(fault.parameter(), node);
        if (field == node || fault.index() < 0) {
            return field;
        }
        List<Node> items =
                field.is(Node.Type.OBJECT) ? List.copyOf(field.fields().values()) : field.items();
        return fault.index() < items.size() ? items.get(fault.index()) : field;
    }
}
