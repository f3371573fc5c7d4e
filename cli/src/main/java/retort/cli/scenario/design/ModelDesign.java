package retort.cli.scenario.design;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.SolverException;
import retort.mixing.design.DesignSearch;

/** A design, solved for one model. */
final class ModelDesign {
    private static final FieldPath MEAN = FieldPath.of("rtd", "mean");
    private static final FieldPath ERROR = FieldPath.of("error");
    private static final FieldPath NOISE = FieldPath.of("standardError");

    private final Design design;
    private final Document plain;
    private final OneModel model;
    private final DesignSearch.Found found;
    private final OneModel.Solution solution;

    /** Why the first trial without an answer had none, and where it was. */
    private @Nullable RuntimeException firstFailure;

    private String firstFailedAt = "";

    /**
     * Searches the whole range.
     *
     * @throws SolverException if the model cannot be solved anywhere in it
     */
    ModelDesign(Design design, Document plain, OneModel model) {
        this.design = design;
        this.plain = plain;
        this.model = model;
        found = DesignSearch.run(design.spans().size(), this::outputs, design.goal());
        if (firstFailure != null && found.failures() == found.trials()) {
            throw firstFailure;
        }
        solution = withVolume(model.solve(variationAt(found.point())));
    }

    /** Where and why the first trial failed, if any did. */
    String firstFailure() {
        if (firstFailure == null) {
            return "";
        }
        String cause = firstFailure instanceof InputException input
                ? input.faults().get(0).message()
                : String.valueOf(firstFailure.getMessage());
        String prefix = model.name() + ": ";
        return "at " + firstFailedAt + ", " + (cause.startsWith(prefix) ? cause.substring(prefix.length()) : cause);
    }

    OneModel model() {
        return model;
    }

    DesignSearch.Found found() {
        return found;
    }

    /** Whether the design meets its demands. No model can do so more closely than its own error. */
    boolean met() {
        return found.met()
                || design.demands().stream()
                        .allMatch(demand -> Math.abs(demand.limit().miss(value(demand.output()))) <= noise(demand));
    }

    /** How far an output of the chosen design may be from its true value. */
    double noise(Design.Demand demand) {
        Tree result = solution.result();
        double error = result.find(NOISE) == null
                ? result.number(ERROR) * demand.errorUnit()
                : result.number(NOISE.then(demand.output().path()));
        return error > 0 ? 2 * error : 0;
    }

    OneModel.Solution solution() {
        return solution;
    }

    /** The chosen value of a varied field, in the unit that the user wrote. */
    double value(int field) {
        return design.spans().get(field).at(found.point()[field]);
    }

    /** The chosen values, for a sentence. */
    String settings() {
        return settings(found.point());
    }

    private String settings(double[] point) {
        StringJoiner text = new StringJoiner(" and ");
        for (int i = 0; i < point.length; i++) {
            Design.Span span = design.spans().get(i);
            text.add(span.knob().setting(span.at(point[i])));
        }
        return text.toString();
    }

    /** An output of the chosen design. */
    double value(Output output) {
        return valueOf(output, solution.result(), found.point());
    }

    /** An output along the first field, with the others as chosen; NaN where the model fails. */
    double along(Output output, double place) {
        double[] point = found.point().clone();
        point[0] = place;
        try {
            return valueOf(output, trial(point), point);
        } catch (SolverException | InputException failed) {
            return Double.NaN;
        }
    }

    /** The model's result at its solution. */
    Tree tree() {
        Tree chosen = new Tree();
        for (int i = 0; i < design.spans().size(); i++) {
            Knob knob = design.spans().get(i).knob();
            chosen.add(knob.path().toString(), knob.reported(value(i), plain));
        }
        Tree search = new Tree().add("reached", met()).add("miss", found.miss()).add("trials", found.trials());
        return new Tree().add("design", chosen).addAll(solution.result()).add("search", search);
    }

    private Document variationAt(double[] point) {
        Document variation = plain;
        for (int i = 0; i < point.length; i++) {
            Design.Span span = design.spans().get(i);
            variation = span.knob().set(variation, span.at(point[i]));
        }
        return variation;
    }

    private Tree trial(double[] point) {
        return withVolume(model.trial(variationAt(point), design.outputs())).result();
    }

    private OneModel.Solution withVolume(OneModel.Solution solved) {
        if (!Double.isNaN(design.flow())) {
            solved.result().add("volume", design.flow() * solved.result().number(MEAN));
        }
        return solved;
    }

    /** The objective and then each limited output, or NaN for all if the trial has no answer. */
    private double[] outputs(double[] point) {
        Tree result;
        try {
            result = trial(point);
        } catch (SolverException failure) {
            return failed(point, failure);
        }
        List<Design.Demand> demands = design.demands();
        double[] outputs = new double[demands.size() + 1];
        try {
            if (design.objective() != null) {
                outputs[0] = (design.maximizes() ? -1 : 1) * defined(design.objective(), result, point);
            }
            for (int k = 0; k < demands.size(); k++) {
                outputs[k + 1] = defined(demands.get(k).output(), result, point);
            }
        } catch (SolverException | InputException absentHere) {
            // Some numbers come and go along a range, as the conversion of a species does whose feed starts at 0.
            return failed(point, absentHere);
        }
        return outputs;
    }

    private double defined(Output output, Tree result, double[] point) {
        double value = valueOf(output, result, point);
        if (!Double.isFinite(value)) {
            throw new SolverException(model.name() + ": " + output + " has no finite value");
        }
        return value;
    }

    private double[] failed(double[] point, RuntimeException failure) {
        if (firstFailure == null) {
            firstFailure = failure;
            firstFailedAt = settings(point);
        }
        double[] none = new double[design.demands().size() + 1];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    /** The result comes first, so {@code temperature} is the outlet's where the reactor has one of its own. */
    private double valueOf(Output output, Tree result, double[] point) {
        for (int i = 0; i < point.length && result.find(output.path()) == null; i++) {
            Design.Span span = design.spans().get(i);
            if (span.knob().path().equals(output.path())) {
                return span.knob().reported(span.at(point[i]), plain);
            }
        }
        return output.in(result);
    }
}
