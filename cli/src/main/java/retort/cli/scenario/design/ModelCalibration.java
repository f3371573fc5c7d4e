package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.cli.input.InputException;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.SolverException;
import retort.mixing.design.LeastSquares;

/** A calibration, solved for one model. Each field is its first guess times e^p, so one search suits every size. */
final class ModelCalibration {
    /** What a solver at its default tolerance really errs by, relative to an output. */
    private static final double NOISE = 1e-9;

    /** No estimate is 1e20 times its first guess, and such values would only keep the solvers busy. */
    private static final double FARTHEST = Math.log(1e20);

    private final Calibration calibration;
    private final OneModel model;
    private final List<Knob> knobs;
    private final List<Calibration.Reading> readings;
    private final LeastSquares.Fit fit;

    ModelCalibration(Calibration calibration, OneModel model) {
        this.calibration = calibration;
        this.model = model;
        knobs = calibration.knobs().stream().filter(model::feels).toList();
        readings = calibration.readings();
        double[] start = new double[knobs.size()];
        double[] first = residuals(start); // A wrong name or a model that fails shows here, and is not passed over.
        if (Arrays.stream(first).anyMatch(Double::isNaN)) {
            throw new SolverException(model.name() + ": an observed output has no value under this model");
        }
        double largest = readings.stream()
                .mapToDouble(reading -> Math.abs(reading.value() / reading.deviation()))
                .max()
                .orElse(0);
        // If only zeros were observed, the first predictions say how large an output is.
        largest = largest > 0
                ? largest
                : Arrays.stream(first).map(Math::abs).max().orElse(0);
        fit = knobs.isEmpty()
                ? new LeastSquares.Fit(start, first, start, true)
                : LeastSquares.fit(this::residualsOrNaN, start, NOISE * largest);
    }

    OneModel model() {
        return model;
    }

    /** The fields that bear on this model. */
    List<Knob> knobs() {
        return knobs;
    }

    boolean converged() {
        return fit.converged();
    }

    double estimate(int field) {
        return knobs.get(field).like().value() * Math.exp(fit.parameters()[field]);
    }

    /** Infinite if the data do not fix the field, and NaN if no scatter is left to judge by. */
    double standardError(int field) {
        double variance = fit.variances()[field];
        double scatter = calibration.weighted() ? 1 : freedom() > 0 ? fit.sumOfSquares() / freedom() : Double.NaN;
        return Double.isInfinite(variance) ? variance : Math.abs(estimate(field)) * Math.sqrt(scatter * variance);
    }

    int freedom() {
        return readings.size() - knobs.size();
    }

    double chiSquared() {
        return fit.sumOfSquares();
    }

    double predicted(int reading) {
        return readings.get(reading).value() + readings.get(reading).deviation() * fit.residuals()[reading];
    }

    double rmse() {
        double sum = 0;
        for (int i = 0; i < readings.size(); i++) {
            sum += Math.pow(predicted(i) - readings.get(i).value(), 2);
        }
        return Math.sqrt(sum / readings.size());
    }

    /** The scenario with the estimates in it. */
    Document applyTo(Document document) {
        return withFactors(document, fit.parameters());
    }

    Tree tree(Document plain) {
        Tree tree = new Tree();
        Tree parameters = tree.branch("parameters");
        for (int j = 0; j < knobs.size(); j++) {
            Knob knob = knobs.get(j);
            double perUnit = knob.reported(1, plain);
            parameters
                    .branch(knob.path().toString())
                    .add("value", perUnit * estimate(j))
                    .add("standardError", perUnit * standardError(j));
        }
        tree.add("rmse", rmse()).add("degreesOfFreedom", freedom());
        if (calibration.weighted()) {
            tree.add("chiSquared", chiSquared());
        }
        List<Tree> compared = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            compared.add(new Tree()
                    .add("output", readings.get(i).output().toString())
                    .add("observed", readings.get(i).value())
                    .add("predicted", predicted(i)));
        }
        return tree.add("readings", compared);
    }

    private Document withFactors(Document document, double[] logarithms) {
        Document changed = document;
        for (int j = 0; j < logarithms.length; j++) {
            changed = knobs.get(j).set(changed, knobs.get(j).like().value() * Math.exp(logarithms[j]));
        }
        return changed;
    }

    private double[] residuals(double[] logarithms) {
        double[] residuals = new double[readings.size()];
        int next = 0;
        for (Calibration.Measurement measurement : calibration.measurements()) {
            List<Output> observed = measurement.readings().stream()
                    .map(Calibration.Reading::output)
                    .toList();
            Tree result = model.trial(withFactors(measurement.conditions(), logarithms), observed)
                    .result();
            for (Calibration.Reading reading : measurement.readings()) {
                residuals[next++] = (reading.output().in(result) - reading.value()) / reading.deviation();
            }
        }
        return residuals;
    }

    private double[] residualsOrNaN(double[] logarithms) {
        double[] none = new double[readings.size()];
        Arrays.fill(none, Double.NaN);
        try {

            return Arrays.stream(logarithms).allMatch(p -> Math.abs(p) < FARTHEST) ? residuals(logarithms) : none;
        } catch (InputException | SolverException outOfRange) {
            return none;
        }
    }
}
