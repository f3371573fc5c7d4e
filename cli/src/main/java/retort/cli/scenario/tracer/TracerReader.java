package retort.cli.scenario.tracer;

import static retort.cli.scenario.tracer.TracerFields.BASELINE;
import static retort.cli.scenario.tracer.TracerFields.FILE;
import static retort.cli.scenario.tracer.TracerFields.FINAL_LEVEL;
import static retort.cli.scenario.tracer.TracerFields.INJECTED_AT;
import static retort.cli.scenario.tracer.TracerFields.INPUT;
import static retort.cli.scenario.tracer.TracerFields.SIGNAL;
import static retort.cli.scenario.tracer.TracerFields.TAIL;
import static retort.cli.scenario.tracer.TracerFields.TIME;
import static retort.cli.scenario.tracer.TracerFields.TIME_UNIT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.rtd.InvalidRtdException;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.TracerRecord;
import retort.rtd.tracer.TracerRecord.Input;
import retort.rtd.tracer.Treatment;

/** Reads and treats the test that a measured RTD describes. */
public final class TracerReader {
    private final Node node;
    private final Readings readings;

    private TracerReader(Node node, Readings readings) {
        this.node = node;
        this.readings = readings;
    }

    /** @throws InvalidRtdException for a fault that lies in one of the node's fields, which it names */
    public static TracerRun read(Node node, Document document, Units units, Workspace workspace) {
        TimeUnit given = givenUnit(node);
        Readings readings = FILE.isIn(node) ? fromFile(node, given, document, workspace) : inline(node, given, units);
        double scale = scale(node, readings, units);
        double zero = INJECTED_AT.isIn(node) ? Injection.time(INJECTED_AT.in(node), readings, scale, units) : 0;
        Vessel vessel = Vessel.read(node, units, readings.signalUnit());
        TimeUnit own = readings.axis().unit();
        String unit = units.statesTime() || own == null ? units.time() : own.symbol;
        return Memo.get(
                workspace,
                TracerRun.class,
                // Not the vessel itself: a record's hashCode is linked at first use, which a short run would notice.
                List.of(
                        node,
                        scale,
                        zero,
                        vessel.volume(),
                        vessel.flow(),
                        vessel.fullArea(),
                        unit,
                        units.secondsPerTime()),
                () -> new TracerReader(node, readings).treat(scale, zero, vessel, unit));
    }

    private static @Nullable TimeUnit givenUnit(Node node) {
        Node field = TIME_UNIT.find(node);
        TimeUnit unit = field == null ? null : TimeUnit.named(field.text());
        if (field != null && unit == null) {
            throw field.error("must be us, ms, s, min, h or day, but is " + field.describe());
        }
        return unit;
    }

    private static Readings fromFile(Node node, @Nullable TimeUnit given, Document document, Workspace workspace) {
        for (Field field : List.of(TIME, SIGNAL)) {
            if (field.isIn(node)) {
                throw field.in(node)
                        .error("cannot stand beside \"file\"; to name a column of the file, use \"" + field.name()
                                + "Column\"");
            }
        }
        Path path = document.file(FILE.in(node));
        List<Object> key = new ArrayList<>(List.of(path, String.valueOf(given)));
        TracerFields.OF_FILE.forEach(field -> key.add(field.isIn(node) ? field.in(node) : ""));
        return Memo.get(workspace, Readings.class, key, () -> TracerFile.read(path, node, given));
    }

    private static Readings inline(Node node, @Nullable TimeUnit given, Units units) {
        if (!TIME.isIn(node) || !SIGNAL.isIn(node)) {
            throw node.error("a measured RTD needs a \"file\", or the two lists \"time\" and \"signal\"");
        }
        for (Field field : TracerFields.OF_FILE) {
            if (field.isIn(node)) {
                throw field.in(node).error("has a meaning only beside \"file\"");
            }
        }
        double[] time = TIME.items(node).stream()
                .mapToDouble(item -> given == null ? units.convert(item, Dimension.TIME) : item.number())
                .toArray();
        double[] signal = SIGNAL.items(node).stream().mapToDouble(Node::number).toArray();
        return new Readings(new TimeAxis(time, given, Double.NaN), signal, new double[0], List.of(), null, List.of());
    }

    /** The scenario's time for each unit of the readings' own. */
    private static double scale(Node node, Readings readings, Units units) {
        TimeUnit own = readings.axis().unit();
        if (units.statesTime()) {
            return own == null ? 1 : own.seconds / units.secondsPerTime();
        }
        if (own != TimeUnit.SECOND && (FILE.isIn(node) || own != null)) {
            // The file's numbers stand, so they are bare times, which must not meet a rate constant in 1/s unnoticed.
            units.convert(Node.of(1, (FILE.isIn(node) ? FILE : TIME).in(node).location()), Dimension.TIME);
        }
        return 1;
    }

    private TracerRun treat(double scale, double zero, Vessel vessel, String unit) {
        double[] time = Arrays.stream(readings.axis().values())
                .map(t -> (t - zero) * scale)
                .toArray();
        Readings.FileAccount file = readings.file();
        Response outlet = response(time, readings.signal(), null, file == null ? "" : file.signalColumn());
        Response inlet = null;
        double[] values = readings.inlet();
        if (file != null && values.length > 0) {
            int[] known = IntStream.range(0, values.length)
                    .filter(i -> !Double.isNaN(values[i]))
                    .toArray();
            inlet = response(
                    Arrays.stream(known).mapToDouble(i -> time[i]).toArray(),
                    Arrays.stream(known).mapToDouble(i -> values[i]).toArray(),
                    outlet.record().input(),
                    file.inletColumn());
        }
        double injectedAt = INJECTED_AT.isIn(node) ? zero * scale : Double.NaN;
        return new TracerRun(readings, outlet, inlet, vessel, unit, injectedAt, INPUT.text(node, ""));
    }

    /** @param known the kind of test if the outlet has shown it, in which case these are the inlet's readings */
    private Response response(double[] time, double[] signal, @Nullable Input known, String column) {
        try {
            TracerRecord record = known != null ? new TracerRecord(time, signal, known) : record(time, signal);
            return treatment(record.input(), known == null).apply(record);
        } catch (InvalidRtdException e) {
            Readings.FileAccount file = readings.file();
            if (e.parameter().equals("time") && e.index() < 0 && INJECTED_AT.isIn(node)) {
                throw INJECTED_AT.in(node).error(e.problem());
            }
            String remedy = switch (e.parameter()) {
                case "input" -> "; if it was a pulse, say \"input\": \"pulse\"";
                case "tail" -> "; check \"baseline\"";
                default -> "";
            };
            if (file == null || node.fields().containsKey(e.parameter())) {
                throw new InvalidRtdException(e.parameter(), e.index(), e.problem() + remedy);
            }
            String subject = e.parameter().equals("time") ? "" : "in " + column + ", ";
            throw new InputException(Location.of(file.name()), subject + e.problem() + remedy);
        }
    }

    private TracerRecord record(double[] time, double[] signal) {
        String input = INPUT.text(node, "");
        TracerRecord record = new TracerRecord(time, signal, input.equals("step") ? Input.STEP : Input.PULSE);
        if (input.equals("step") || input.equals("pulse") || !record.looksLikeStep()) {
            return record;
        }
        if (input.equals("auto")) {
            return new TracerRecord(time, signal, Input.STEP);
        }
        throw new InvalidRtdException(
                "signal",
                "the signal goes from one level to another and does not come back, as after a step; say \"input\":"
                        + " \"step\", or \"pulse\" if it is a pulse that was stopped early");
    }

    /** The levels that the scenario gives are those of the outlet's probe. */
    private Treatment treatment(Input input, boolean isOutlet) {
        Treatment treatment = Treatment.AUTOMATIC;
        Node baseline = BASELINE.find(node);
        if (baseline != null && baseline.is(Node.Type.NUMBER)) {
            treatment = isOutlet ? treatment.withBaseline(baseline.number()) : treatment;
        } else if (baseline != null && baseline.text().equals("drift")) {
            treatment = treatment.withDriftingBaseline();
        }
        if (input == Input.PULSE && FINAL_LEVEL.isIn(node)) {
            throw FINAL_LEVEL.in(node).error("has a meaning only for a step, and this record is of a pulse");
        }
        if (input == Input.STEP && TracerFields.DOSE.isIn(node)) {
            throw TracerFields.DOSE.in(node).error("has a meaning only for a pulse, and this record is of a step");
        }
        if (isOutlet && FINAL_LEVEL.isIn(node)) {
            treatment = treatment.withFinalLevel(FINAL_LEVEL.number(node));
        }
        return isOutlet && TAIL.text(node, "none").equals("exponential") ? treatment.withExtendedTail() : treatment;
    }
}
