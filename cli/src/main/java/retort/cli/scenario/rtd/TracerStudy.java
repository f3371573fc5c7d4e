package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.scenario.rtd.MeasuredReader.Measurement;
import retort.cli.scenario.tracer.Diagnosis;
import retort.cli.scenario.tracer.Fits;
import retort.cli.scenario.tracer.TracerPlots;
import retort.cli.scenario.tracer.TracerReport;
import retort.cli.view.Presentation;

/**
 * What a scenario of kind rtd adds for a measured vessel.
 *
 * @param asked the fits that its {@code fit} asks for, if it has one
 */
record TracerStudy(Measurement measurement, @Nullable Fits asked) {
    /** Those asked for, and those that stand in for the readings. */
    private @Nullable Fits fits() {
        Fits standIns = measurement.standIns();
        return asked == null ? standIns : standIns == null ? asked : asked.and(standIns);
    }

    private TracerReport report() {
        return new TracerReport(new Diagnosis(measurement.run(), measurement.rtd()));
    }

    boolean converged() {
        Fits fits = fits();
        return fits == null || fits.converged();
    }

    List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(measurement.warnings());
        warnings.addAll(asked == null ? List.of() : asked.warnings());
        return new ArrayList<>(warnings);
    }

    void addTo(Tree result) {
        Fits standIns = measurement.standIns();
        result.add("tracer", report().tree().add("fitted", standIns == null ? null : standIns.bestName()));
        Fits fits = fits();
        if (fits != null) {
            fits.addTo(result);
        }
    }

    void show(Presentation shown) {
        Fits standIns = measurement.standIns();
        if (standIns != null) {
            shown.note("The moments and curves are those of the fitted " + standIns.bestName() + ".");
        }
        report().show(shown);
        Fits fits = fits();
        if (fits != null) {
            fits.show(shown);
        }
        shown.details(more -> TracerPlots.of(measurement.run(), fits == null ? List.of() : fits.ranked())
                .forEach(more::add));
    }
}
