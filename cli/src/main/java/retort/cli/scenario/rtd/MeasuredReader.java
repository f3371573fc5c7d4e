package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.tracer.Diagnosis;
import retort.cli.scenario.tracer.Fits;
import retort.cli.scenario.tracer.Memo;
import retort.cli.scenario.tracer.TracerFields;
import retort.cli.scenario.tracer.TracerReader;
import retort.cli.scenario.tracer.TracerRun;
import retort.rtd.Rtd;

/** Reads a measured RTD: a tracer test, and the fitted model that may stand in for its readings. */
final class MeasuredReader {
    static final String TYPE = "measured";

    private static final Field FITTED = Field.optional(
            "fitted",
            FitReader.shape(FitReader.BEST),
            "A model to fit and to use in place of the readings. Of a list, or of the standard models for `best`, the"
                    + " one with the lowest AIC is used.");

    static final Variant VARIANT = variant();

    /**
     * A measured vessel.
     *
     * @param standIns the fits, of which the best is the vessel's distribution; null if the readings themselves are
     */
    record Measurement(TracerRun run, @Nullable Fits standIns) {
        Rtd rtd() {
            return standIns == null ? run.rtd() : standIns.ranked().get(0).rtd();
        }

        List<String> warnings() {
            List<String> warnings = run.warnings(standIns == null);
            warnings.addAll(standIns == null ? List.of() : standIns.warnings());
            warnings.addAll(new Diagnosis(run, rtd()).warnings());
            return warnings;
        }
    }

    private final Document document;
    private final Units units;
    private final Workspace workspace;

    MeasuredReader(Document document, Units units, Workspace workspace) {
        this.document = document;
        this.units = units;
        this.workspace = workspace;
    }

    private static Variant variant() {
        List<Field> fields = new ArrayList<>(TracerFields.ALL);
        fields.add(FITTED);
        return new Variant(TYPE, "A tracer record.", fields);
    }

    /** @param fit the models that the scenario asks for beside this RTD, if any */
    Measurement read(Node node, @Nullable Node fit) {
        TracerRun run = TracerReader.read(node, document, units, workspace);
        Node asked = FITTED.find(node);
        Node inlet = TracerFields.INLET_COLUMN.find(node);
        if (asked == null && inlet != null) {
            // The outlet's readings include the injection's spread, which only a model can take out.
            asked = fit != null ? fit : Node.of(FitReader.BEST, inlet.location());
        }
        if (asked == null) {
            return new Measurement(run, null);
        }
        List<Fits.Request> requests = requests(run, asked);
        Fits fits = workspace.onlyChecks() ? null : fitted(run, asked, requests);
        if (fits == null ? !Fits.arePossible(run, requests) : fits.ranked().isEmpty()) {
            throw asked.error("a fitted model is needed here, but "
                    + (requests.isEmpty() ? "none is named" : "the record has too few readings for any"));
        }
        return new Measurement(run, fits);
    }

    /** The fits that a field asks for; null if the scenario is only being checked. */
    @Nullable
    Fits fits(TracerRun run, Node asked) {
        List<Fits.Request> requests = requests(run, asked);
        if (workspace.onlyChecks()) {
            Fits.arePossible(run, requests);
            return null;
        }
        return fitted(run, asked, requests);
    }

    private Fits fitted(TracerRun run, Node asked, List<Fits.Request> requests) {
        Object key = asked.is(Node.Type.TEXT) ? asked.text() : asked;
        return Memo.get(workspace, Fits.class, List.of(run, key), () -> Fits.of(run, requests));
    }

    /** They are read every time, so that their units are checked against the rest of the scenario. */
    private List<Fits.Request> requests(TracerRun run, Node asked) {
        Function<Node, Rtd> reader = vessel -> RtdReader.read(vessel, document, units, workspace, new ArrayList<>());
        return FitReader.read(asked, run, units, reader);
    }
}
