package retort.cli.scenario.design;

import java.util.Arrays;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.SolverException;
import retort.mixing.design.DesignSearch;

/** A design, solved for one model. */
final class ModelDesign {
    private static final FieldPath MEAN = FieldPath.of("rtd", "mean");
    private static final FieldPath NOISE = FieldPath.of("standardError");

    private final Design design;
    private final Document plain;
    private final OneModel model;
    private final DesignSearch.Found found;
    private final OneModel.Solution solution;

    /** @throws SolverException if the model cannot be solved anywhere in the range */
    ModelDesign(Design design, Document plain, OneModel model) {
        this.design = design;
        this.plain = plain;
        this.model = model;
        found = DesignSearch.run(design.spans().size(), this::outputs, design.goal());
        solution = solveAt(found.point());
    }

    OneModel model() {
        return model;
    }

    DesignSearch.Found found() {
        return found;
    }

    /** Whether the design meets its demands. A Monte Carlo model cannot do so more closely than its own noise. */
    boolean met() {
        return found.met()
                || design.demands().stream().allMatch(demand -> {
                    double noise =
                            solution.result().number(NOISE.then(demand.output().path()));
                    return Math.abs(demand.limit().miss(value(demand.output()))) <= (noise > 0 ? 2 * noise : 0);
                });
    }

    OneModel.Solution solution() {
        return solution;
    }

    /** The chosen value of a varied field, in the unit that the user wrote. */
    double value(int field) {
        return design.spans().get(field).at(found.point()[field]);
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
            return valueOf(output, solveAt(point).result(), point);
        } catch (SolverException failed) {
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

    private OneModel.Solution solveAt(double[] point) {
        Document variation = plain;
        for (int i = 0; i < point.length; i++) {
            Design.Span span = design.spans().get(i);
            variation = span.knob().set(variation, span.at(point[i]));
        }
        OneModel.Solution solved = model.solve(variation);
        if (!Double.isNaN(design.flow())) {
            solved.result().add("volume", design.flow() * solved.result().number(MEAN));
        }
        return solved;
    }

    private double[] outputs(double[] point) {
        List<Design.Demand> demands = design.demands();
        double[] outputs = new double[demands.size() + 1];
        try {
            Tree result = solveAt(point).result();
            if (design.objective() != null) {
                outputs[0] = (design.maximizes() ? -1 : 1) * valueOf(design.objective(), result, point);
            }
            for (int k = 0; k < demands.size(); k++) {
                outputs[k + 1] = valueOf(demands.get(k).output(), result, point);
            }
        } catch (SolverException failed) {
            Arrays.fill(outputs, Double.NaN);
        }
        return outputs;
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
