package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.scenario.lp.model.Model;
import retort.lp.BasisStatus;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.Range;
import retort.lp.Ranges;
import retort.lp.Solution;
import retort.lp.Variable;

/** A model and what came of it, as a result tree. */
record Solved(Model model, LpResult result) {
    LinearProgram program() {
        return model.program();
    }

    /** The fields of the result, without its status. */
    Tree tree(boolean withRanges) {
        Tree tree = new Tree();
        if (result instanceof LpResult.Optimal optimal) {
            Solution solution = optimal.solution();
            Ranges ranges = withRanges ? solution.ranges() : null;
            tree.add("objective", optimal.objective())
                    .add("variables", variables(solution, ranges))
                    .add("constraints", constraints(solution, ranges))
                    .add("degenerate", solution.degenerate())
                    .add("alternativeOptima", solution.alternativeOptima())
                    .add("certificate", Verdicts.certificate(optimal.residuals()));
        } else if (result instanceof LpResult.Infeasible infeasible) {
            tree.add("conflict", infeasible.conflict().names(program()))
                    .add("irreducible", infeasible.conflict().irreducible())
                    .add("farkas", farkas(infeasible.farkas()));
        } else if (result instanceof LpResult.Unbounded unbounded) {
            tree.add("ray", byVariable(unbounded.ray())).add("point", byVariable(unbounded.point()));
        } else if (result instanceof LpResult.Stopped stopped) {
            tree.add("message", Verdicts.sentence(stopped));
        }
        return tree.add("iterations", result.iterations());
    }

    List<String> warnings() {
        if (result instanceof LpResult.Optimal optimal) {
            return Verdicts.doubts(optimal);
        } else if (result instanceof LpResult.Infeasible infeasible
                && !infeasible.conflict().irreducible()) {
            return List.of("The search for a smaller conflict stopped early, so some members may not be needed."
                    + " \"conflictTimeLimit\" gives it longer.");
        }
        return result instanceof LpResult.Stopped stopped ? List.of(Verdicts.sentence(stopped)) : List.of();
    }

    private Tree variables(Solution solution, @Nullable Ranges ranges) {
        Tree variables = new Tree();
        for (int j : model.variables()) {
            Tree variable = variables
                    .branch(program().columnName(j))
                    .add("value", solution.value(j))
                    .add("reducedCost", solution.reducedCost(j))
                    .add("status", word(solution.columnStatus(j)));
            if (ranges != null) {
                Range range = ranges.cost(Variable.column(j));
                variable.add(
                                "costRange",
                                List.of(range.lower().value(), range.upper().value()))
                        .add("entering", limiting(range));
            }
        }
        return variables;
    }

    private Tree constraints(Solution solution, @Nullable Ranges ranges) {
        Tree constraints = new Tree();
        for (int i : model.constraints()) {
            double slack = model.slack(i, solution);
            Tree constraint = constraints
                    .branch(program().rowName(i))
                    .add("activity", model.activity(i, solution))
                    .add("slack", Math.max(0, slack))
                    .add("dual", solution.dual(i))
                    .add("status", word(solution.rowStatus(i)));
            if (model.isSoft(i)) {
                constraint.add("violation", Math.max(0, -slack));
            }
            if (ranges != null) {
                Range range = ranges.rightHandSide(i);
                constraint
                        .add("rhsRange", List.of(end(i, range.lower(), solution), end(i, range.upper(), solution)))
                        .add("leaving", limiting(range));
            }
        }
        return constraints;
    }

    /** A slack row's range ends at its activity, and that must be the activity as the user wrote the row. */
    private double end(int row, Range.End end, Solution solution) {
        boolean atActivity = solution.rowStatus(row) == BasisStatus.BASIC && end.value() == solution.activity(row);
        return atActivity ? model.activity(row, solution) : end.value();
    }

    private List<@Nullable String> limiting(Range range) {
        List<@Nullable String> names = new ArrayList<>();
        for (Range.End end : List.of(range.lower(), range.upper())) {
            Variable variable = end.limiting();
            names.add(variable == null ? null : variable.name(program()));
        }
        return names;
    }

    private Tree farkas(List<Double> multipliers) {
        Tree tree = new Tree();
        for (int i = 0; i < multipliers.size(); i++) {
            if (multipliers.get(i) != 0) {
                tree.addValue(program().rowName(i), multipliers.get(i));
            }
        }
        return tree;
    }

    private Tree byVariable(List<Double> values) {
        Tree tree = new Tree();
        for (int j : model.variables()) {
            tree.addValue(program().columnName(j), values.get(j));
        }
        return tree;
    }

    private static String word(BasisStatus status) {
        return switch (status) {
            case BASIC -> "basic";
            case AT_LOWER -> "lower";
            case AT_UPPER -> "upper";
            case FREE -> "free";
            case FIXED -> "fixed";
        };
    }
}
