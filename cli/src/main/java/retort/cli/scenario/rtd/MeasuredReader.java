package retort.cli.scenario.rtd;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.rtd.Measured;

/** Reads a tracer record. */
final class MeasuredReader {
    private static final Field TIME =
            Field.required("time", Shape.listOf(Shape.quantity(Dimension.TIME)), "The time of each reading.");
    private static final Field SIGNAL = Field.required("signal", Shape.listOf(Shape.number()), "The readings.");
    private static final Field INPUT =
            Field.optional("input", Shape.choice("pulse", "step"), "How the tracer was fed. Default `pulse`.");

    static final Variant VARIANT = Variant.of("measured", "A tracer record.", TIME, SIGNAL, INPUT);

    private MeasuredReader() {}

    static Measured read(Node node, Units units) {
        List<Node> times = TIME.items(node);
        double[] time = new double[times.size()];
        for (int i = 0; i < time.length; i++) {
            time[i] = units.convert(times.get(i), Dimension.TIME);
        }
        List<Node> readings = SIGNAL.items(node);
        double[] signal = new double[readings.size()];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = readings.get(i).number();
        }
        return INPUT.text(node, "pulse").equals("step")
                ? Measured.ofStep(time, signal)
                : Measured.ofPulse(time, signal);
    }
}
