package retort.cli.scenario.tracer;

import java.util.List;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.rtd.tracer.Baseline;
import retort.rtd.tracer.Response;

/** Tells how a record was read and treated, and what it says of the vessel. */
public final class TracerReport {
    private static final int MOST_NOTES_SHOWN = 3;
    private static final int MOST_COLUMNS_SHOWN = 6;

    /** Noise below this share of the signal is the rounding of numbers that were computed. */
    private static final double NO_NOISE = 1e-7;

    private final TracerRun test;
    private final Response outlet;
    private final Diagnosis diagnosis;

    public TracerReport(Diagnosis diagnosis) {
        this.test = diagnosis.test();
        this.outlet = test.outlet;
        this.diagnosis = diagnosis;
    }

    /** The result's {@code tracer}. */
    public Tree tree() {
        Tree tracer = new Tree()
                .add("input", test.isStep() ? "step" : "pulse")
                .add("readings", (long) test.readings.signal().length)
                .add("injectedAt", Double.isNaN(test.injectedAt) ? 0 : test.injectedAt)
                .add("baseline", outlet.baseline().level())
                .add("drift", outlet.baseline().slope())
                .add("noise", outlet.noise())
                .add("height", outlet.height())
                .add("firstTimeUsed", outlet.firstTimeUsed())
                .add("lastTimeUsed", outlet.lastTimeUsed())
                .add("tailInDoubt", outlet.tail().shareInDoubt())
                .add("tailExtended", outlet.isExtended());
        addMoments(tracer.branch("outlet"), outlet);
        if (test.inlet != null) {
            addMoments(tracer.branch("inlet"), test.inlet);
        }
        diagnosis.addTo(tracer);
        return tracer;
    }

    private static void addMoments(Tree tree, Response response) {
        tree.add("mean", response.rtd().mean()).add("variance", response.rtd().variance());
        tree.branch("standardError")
                .add("mean", response.errors().mean())
                .add("variance", response.errors().variance());
    }

    /** Adds the sentences. */
    public void show(Presentation shown) {
        diagnosis.show(shown);
        Readings.FileAccount file = test.readings.file();
        if (file != null) {
            shown.evidence(reading(file));
        }
        List<Readings.Note> notes = test.readings.notes();
        if (!notes.isEmpty()) {
            List<String> first = notes.stream()
                    .limit(MOST_NOTES_SHOWN)
                    .map(note -> "\"" + note.text() + "\" (line " + note.line() + ")")
                    .toList();
            shown.evidence("Passed over as notes: " + String.join(", ", first)
                    + (notes.size() > MOST_NOTES_SHOWN ? " and more." : "."));
        }
        shown.evidence(treatment());
        if (outlet.noise()
                > NO_NOISE
                        * Math.abs(outlet.height())
                        / (test.isStep() ? 1 : Math.sqrt(outlet.rtd().variance()))) {
            shown.evidence(
                    "Noise of " + Numbers.brief(outlet.noise(), 2) + " gives the readings' mean a standard error of "
                            + Numbers.brief(outlet.errors().mean(), 2) + ", and their variance one of "
                            + Numbers.brief(outlet.errors().variance(), 2) + ".");
        }
        Response inlet = test.inlet;
        if (inlet != null) {
            shown.evidence("From inlet to outlet, the readings' mean grows by "
                    + test.time(outlet.rtd().mean() - inlet.rtd().mean()) + " and their variance by "
                    + Numbers.brief(outlet.rtd().variance() - inlet.rtd().variance()) + ".");
        }
    }

    private String reading(Readings.FileAccount file) {
        TimeAxis axis = test.readings.axis();
        TimeUnit unit = axis.unit();
        List<String> others = file.otherColumns();
        return "Read " + file.name() + " as " + file.format() + ": " + Numbers.count(axis.values().length, "reading")
                + ", with " + (axis.isClock() ? "clock times" : unit == null ? "times" : "times in " + unit.symbol)
                + " from "
                + file.timeColumn() + (file.inletColumn().isEmpty() ? "" : ", the inlet from " + file.inletColumn())
                + " and the signal from " + file.signalColumn() + "."
                + (others.isEmpty()
                        ? ""
                        : " Not used: "
                                + String.join(", ", others.subList(0, Math.min(others.size(), MOST_COLUMNS_SHOWN)))
                                + (others.size() > MOST_COLUMNS_SHOWN ? " and more." : "."));
    }

    private String treatment() {
        boolean falls = outlet.height() < 0;
        String kind = test.isStep()
                ? (falls ? "a step down" : "a step up") + " by " + Numbers.brief(Math.abs(outlet.height()))
                : falls ? "a pulse that lowers the signal" : "a pulse";
        String zero = !Double.isNaN(test.injectedAt)
                ? "at " + test.time(test.injectedAt) + (test.readings.axis().isClock() ? " after the first row" : "")
                : test.readings.axis().isClock() ? "at the first row" : "at time 0";
        Baseline baseline = outlet.baseline();
        String origin = switch (baseline.origin()) {
            case GIVEN -> "as given";
            case START -> "the level before the tracer arrives";
            case BOTH_ENDS -> "from both ends of the record";
            case NONE_SHOWN -> "since the record shows no other";
        };
        String drift = baseline.slope() == 0
                ? ""
                : " that drifts by " + Numbers.brief(baseline.slope(), 3) + " per "
                        + (test.unit().isEmpty() ? "unit of time" : test.unit());
        String text = "Treated as " + kind + " " + zero + ", on a baseline of " + Numbers.brief(baseline.level(), 5)
                + drift + " (" + origin + ").";
        double[] time = outlet.record().time();
        if (outlet.firstTimeUsed() > 0 || outlet.lastTimeUsed() < time[time.length - 1]) {
            text += " The moments count the readings from " + test.time(outlet.firstTimeUsed()) + " to "
                    + test.time(outlet.lastTimeUsed()) + ", since the others are only noise.";
        }
        if (outlet.isExtended()) {
            text += " The tail is extended with a time constant of "
                    + test.time(outlet.tail().decayTime()) + ", and that part is "
                    + Numbers.percent(outlet.tail().shareInDoubt()) + " of the tracer.";
        }
        return text;
    }
}
