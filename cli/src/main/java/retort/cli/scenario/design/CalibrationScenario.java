package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.SweepView;
import retort.cli.view.Table;
import retort.cli.view.Trend;

/** A calibration, to be solved for each model. Each model's result is the scenario's own, with its estimates. */
record CalibrationScenario(Calibration calibration, Document plain, ReactorOutline outline, Workspace workspace)
        implements Scenario {
    @Override
    public Answer solve() {
        ModelResults results = new ModelResults();
        List<ModelCalibration> fits = new ArrayList<>();
        for (OneModel model : OneModel.all(outline, workspace)) {
            try {
                ModelCalibration fit = new ModelCalibration(calibration, model);
                OneModel.Solution solution = model.solve(fit.applyTo(plain));
                results.add(
                        model, new Tree().add("calibration", fit.tree(plain)).addAll(solution.result()), solution);
                judge(fit, results);
                fits.add(fit);
            } catch (SolverException e) {
                results.fail(model, e);
            }
        }
        return new Answer(results.status(), results.fields(outline.units()), results.warnings(), () -> present(fits));
    }

    private void judge(ModelCalibration fit, ModelResults results) {
        if (!fit.converged()) {
            results.worsen(Status.INACCURATE);
            results.warn(fit.model(), "the fit did not converge; try a nearer first guess");
        }
        for (int j = 0; j < fit.knobs().size(); j++) {
            if (fit.standardError(j) > Math.abs(fit.estimate(j))) {
                results.warn(
                        fit.model(),
                        fit.knobs().get(j).path()
                                + " is not identifiable: values far from the estimate fit about as well");
            }
        }
        int freedom = fit.freedom();
        if (freedom == 0 && !calibration.weighted()) {
            results.warn(
                    fit.model(),
                    "with as many fields as observed values there is no scatter to give standard errors; state each"
                            + " measurement's \"standardDeviation\"");
        }
        // χ² has mean ν and variance 2ν. This bound is past its 99.8th percentile for every ν.
        if (calibration.weighted() && fit.chiSquared() > freedom + 4 * Math.sqrt(2.0 * freedom) + 4) {
            results.warn(
                    fit.model(),
                    "the model misses the data by more than their standard deviations allow (χ² = "
                            + Numbers.brief(fit.chiSquared(), 3) + " on " + freedom
                            + " degrees of freedom), so its standard errors are too small");
        }
    }

    private Presentation present(List<ModelCalibration> fits) {
        Table table = new Table("calibration", "Estimates under each model")
                .columns("model", "field", "estimate")
                .column("standard error", 2)
                .column("RMSE", 3);
        for (ModelCalibration fit : fits) {
            for (int j = 0; j < fit.knobs().size(); j++) {
                table.row(
                        fit.model().name(),
                        fit.knobs().get(j).heading(),
                        fit.estimate(j),
                        fit.standardError(j),
                        fit.rmse());
            }
            if (fit.knobs().isEmpty()) {
                table.row(fit.model().name(), "none", null, null, fit.rmse());
            }
        }
        ModelCalibration best = Collections.min(fits, Comparator.comparingDouble(ModelCalibration::chiSquared));
        String basis = calibration.weighted() ? "the stated standard deviations" : "the scatter about the fit";
        return new Presentation()
                .add(table)
                .answer(sentence(best, fits.size() > 1))
                .evidence("The standard errors are linearised, from "
                        + Numbers.count(calibration.readings().size(), "observed value") + " and " + basis + ".")
                .details(more -> more.add(parity(fits)));
    }

    private static String sentence(ModelCalibration fit, boolean hasRivals) {
        List<String> estimates = new ArrayList<>();
        for (int j = 0; j < fit.knobs().size(); j++) {
            Knob knob = fit.knobs().get(j);
            double error = fit.standardError(j);
            estimates.add((knob.path() + " = " + Numbers.brief(fit.estimate(j))
                            + (Double.isFinite(error) ? " ± " + Numbers.brief(error, 2) : "") + " "
                            + knob.like().unitText())
                    .strip());
        }
        return "The model " + fit.model().name() + (hasRivals ? " fits best" : " fits")
                + (estimates.isEmpty() ? " as it stands" : " with " + String.join(" and ", estimates)) + ".";
    }

    private Plot parity(List<ModelCalibration> fits) {
        double[] observed = calibration.readings().stream()
                .mapToDouble(Calibration.Reading::value)
                .toArray();
        var range = Arrays.stream(observed).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        Plot plot = new Plot("parity", "Predicted against observed", Axis.linear("Observed"), Axis.linear("Predicted"))
                .add(Series.line("equal", ends, ends).grey());
        for (ModelCalibration fit : fits) {
            double[] predicted = IntStream.range(0, observed.length)
                    .mapToDouble(fit::predicted)
                    .toArray();
            plot.markers(fit.model().name(), observed, predicted);
        }
        return plot;
    }

    @Override
    public void showSweep(SweepView sweep) {
        for (Knob knob : calibration.knobs()) {
            String field = knob.path().toString();
            Trend trend = sweep.trend("estimate-" + field, "Estimate of " + field, Axis.linear(field));
            for (String model : outline.models()) {
                trend.curve(
                        model,
                        FieldPath.of("models", model, "calibration", "parameters", field, "value")
                                .toString());
            }
        }
        outline.scenario().showSweep(sweep);
    }
}
