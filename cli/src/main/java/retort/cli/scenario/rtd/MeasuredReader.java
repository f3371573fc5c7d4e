package retort.cli.scenario.rtd;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.view.Numbers;
import retort.rtd.Measured;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.TracerRecord;
import retort.rtd.tracer.TracerRecord.Input;
import retort.rtd.tracer.Treatment;

/** Reads a tracer record. */
final class MeasuredReader {
    private static final Field TIME =
            Field.required("time", Shape.listOf(Shape.quantity(Dimension.TIME)), "The time of each reading.");
    private static final Field SIGNAL = Field.required("signal", Shape.listOf(Shape.number()), "The readings.");
    private static final Field INPUT =
            Field.optional("input", Shape.choice("pulse", "step"), "How the tracer was fed. Default `pulse`.");

    private static final Field BASELINE = Field.optional(
            "baseline",
            Shape.either(Shape.number(), Shape.choice("auto")),
            "The signal without tracer. Default `auto`: the level before tracer arrives, or 0 if none shows.");

    static final Variant VARIANT = Variant.of("measured", "A tracer record.", TIME, SIGNAL, INPUT, BASELINE);

    private MeasuredReader() {}

    static Measured read(Node node, Units units, List<String> warnings) {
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
        Input input = INPUT.text(node, "pulse").equals("step") ? Input.STEP : Input.PULSE;
        Node baseline = BASELINE.find(node);
        Treatment treatment = baseline != null && baseline.is(Node.Type.NUMBER)
                ? Treatment.AUTOMATIC.withBaseline(baseline.number())
                : Treatment.AUTOMATIC;
        Response response = treatment.apply(new TracerRecord(time, signal, input));
        if (response.tail().isInDoubt()) {
            warnings.add("The tracer record ends before its tail does: about "
                    + Numbers.percent(response.tail().shareInDoubt()) + " of the tracer is in doubt.");
        }
        return response.rtd();
    }
}
