package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.tracer.TracerFields;
import retort.cli.scenario.tracer.TracerRun;
import retort.rtd.InvalidRtdException;
import retort.rtd.Rtd;

/** The scenario that asks for a distribution's curves and moments. */
public final class RtdKind implements Kind {
    private static final int MOST_TIMES = 100_000;

    private static final Field RTD = Field.required("rtd", RtdReader.SHAPE, "The vessel.");
    private static final Field TIMES = Field.optional(
            "times",
            Shape.listOf(Shape.quantity(Dimension.TIME).nonNegative()).sized(1, MOST_TIMES),
            "When to give E, F and W. By default, times that cover the distribution.");

    private static final Field FIT = Field.optional(
            "fit",
            FitReader.shape(FitReader.ALL),
            "For a measured RTD: the models to fit, by least squares on the signal with a free height. `all` stands for"
                    + " the standard ones.");

    /** The scenario that a tracer file stands for when it is run by itself. */
    public static Node ofTracerFile(String name, Location where) {
        Map<String, Node> record = Map.of(
                TaggedShape.TYPE.name(), Node.of(MeasuredReader.TYPE, where),
                TracerFields.FILE.name(), Node.of(name, where),
                TracerFields.INPUT.name(), Node.of("auto", where));
        Map<String, Node> root = new LinkedHashMap<>();
        root.put("kind", Node.of("rtd", where));
        root.put(RTD.name(), Node.of(new TreeMap<>(record), where));
        root.put(FIT.name(), Node.of(FitReader.ALL, where));
        return Node.of(root, where);
    }

    @Override
    public String name() {
        return "rtd";
    }

    @Override
    public String meaning() {
        return "The curves and moments of a residence time distribution.";
    }

    @Override
    public List<Field> fields() {
        return List.of(RTD, TIMES, FIT);
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Units units = document.units();
        List<Node> asked = TIMES.items(document.root());
        double[] times = new double[asked.size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = units.convert(asked.get(i), Dimension.TIME);
        }
        Node vessel = RTD.in(document.root());
        Node fit = FIT.find(document.root());
        if (TaggedShape.TYPE.text(vessel).equals(MeasuredReader.TYPE)) {
            return measured(vessel, fit, times, new MeasuredReader(document, units, workspace), units);
        }
        if (fit != null) {
            throw fit.error("needs a record to fit to, so the type of \"rtd\" must be \"measured\"");
        }
        List<String> warnings = new ArrayList<>();
        Rtd rtd = RtdReader.read(vessel, document, units, workspace, warnings);
        return new RtdScenario(rtd, times, units.time(), warnings, null);
    }

    private static Scenario measured(
            Node vessel, @Nullable Node fit, double[] times, MeasuredReader reader, Units units) {
        try {
            MeasuredReader.Measurement measurement = reader.read(vessel, fit);
            TracerRun run = measurement.run();
            TracerStudy study = new TracerStudy(measurement, fit == null ? null : reader.fits(run, fit));
            String unit = run.unit().isEmpty() ? units.time() : run.unit();
            return new RtdScenario(measurement.rtd(), times, unit, study.warnings(), study);
        } catch (InvalidRtdException e) {
            throw RtdReader.blamed(vessel, e).error(e.problem());
        }
    }
}
