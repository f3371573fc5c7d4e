package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.rtd.Rtd;

/** The scenario that asks for a distribution's curves and moments. */
public final class RtdKind implements Kind {
    private static final Field RTD = Field.required("rtd", RtdReader.SHAPE, "The vessel.");
    private static final Field TIMES = Field.optional(
            "times",
            Shape.listOf(Shape.quantity(Dimension.TIME).nonNegative()).nonEmpty(),
            "When to give E, F and W. By default, times that cover the distribution.");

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
        return List.of(RTD, TIMES);
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Units units = document.units();
        List<String> warnings = new ArrayList<>();
        Rtd rtd = RtdReader.read(RTD.in(document.root()), document, units, workspace, warnings);
        List<Node> asked = TIMES.items(document.root());
        double[] times = new double[asked.size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = units.convert(asked.get(i), Dimension.TIME);
        }
        return new RtdScenario(rtd, times, units.time(), warnings);
    }
}
