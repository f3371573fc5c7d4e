package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.result.Tree;
import retort.cli.scenario.lp.model.Changes;
import retort.cli.scenario.lp.model.Model;
import retort.cli.scenario.lp.model.Parameters;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.lp.Basis;
import retort.lp.BasisStatus;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;

/** Post-optimal changes: each is solved from the basis of the model that it changes. */
final class WhatIfs implements Question {
    private static final int MOST = 100;

    /** Each what-if keeps its own model and result, so their number is limited together with the size of the model. */
    private static final long MOST_IN_ALL = 5_000_000;

    private static final Field AFTER = Field.optional(
            "after", Shape.text(), "An earlier what-if to build on. By default, the model itself is changed.");
    static final Field FIELD = Field.optional(
            "whatIf",
            Shape.mapOf(Shape.object(AFTER, Changes.VARIABLES, Changes.CONSTRAINTS)
                            .and(Changes.OF_NUMBERS))
                    .sized(0, MOST),
            "Changes to try, by name. Each says whether the basis stays optimal, and gives its own optimum.");

    private record Change(Model model, @Nullable String after) {}

    private final Map<String, Change> changes = new LinkedHashMap<>();
    private final boolean ranges;

    WhatIfs(Node scenario, Model base, Parameters parameters, boolean ranges) {
        this.ranges = ranges;
        requireRoom(scenario, base.program());
        FIELD.entries(scenario).forEach((name, node) -> {
            String after = AFTER.isIn(node) ? AFTER.text(node) : null;
            Change earlier = changes.get(after);
            if (after != null && earlier == null) {
                throw AFTER.in(node).error("must name an earlier what-if" + Suggestions.hint(after, changes.keySet()));
            }
            Model model = Changes.addVariables(earlier == null ? base : earlier.model, node);
            model = Changes.addConstraints(model, node, parameters, false);
            changes.put(name, new Change(Changes.changeNumbers(model, node), after));
        });
    }

    private static void requireRoom(Node scenario, LinearProgram program) {
        long size = (long) program.rowCount() + program.columnCount() + program.nonzeroCount();
        int count = FIELD.entries(scenario).size();
        if (count * size > MOST_IN_ALL) {
            throw FIELD.in(scenario)
                    .error("a model with " + Numbers.count(size) + " rows, columns and coefficients may have "
                            + Numbers.count(MOST_IN_ALL / size, "what-if") + ", but there are " + count
                            + "; a sweep has no such limit");
        }
    }

    @Override
    public Reply answer(Solved base, LpSolver solver) {
        Tree trees = new Tree();
        Map<String, Solved> solved = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        Table table = new Table("what-if", "What if")
                .columns("change", "status")
                .column("objective", Verdicts.OBJECTIVE_DIGITS)
                .column("difference", Verdicts.OBJECTIVE_DIGITS)
                .columns("basis", "iterations");
        changes.forEach((name, change) -> {
            LpResult before = solved.getOrDefault(change.after, base).result();
            LinearProgram program = change.model.program();
            LpResult result = before instanceof LpResult.Optimal start
                    ? solver.solve(program, start.solution().basis())
                    : solver.solve(program);
            Solved now = new Solved(change.model, result);
            solved.put(name, now);
            String status = Verdicts.status(result).word();
            boolean stays = before instanceof LpResult.Optimal start
                    && result instanceof LpResult.Optimal end
                    && isKept(start.solution().basis(), end.solution().basis());
            double difference = objective(result) - objective(before);
            trees.branch(name)
                    .add("status", status)
                    .add("basisStaysOptimal", stays)
                    .add("difference", difference)
                    .addAll(now.tree(ranges));
            table.row(
                    name,
                    status,
                    objective(result),
                    difference,
                    stays ? "stays optimal" : "changes",
                    result.iterations());
            if (!(result instanceof LpResult.Infeasible)) {
                now.warnings().forEach(warning -> warnings.add("What-if \"" + name + "\": " + warning));
            }
        });
        return new Reply(new Tree().add("whatIf", trees), warnings, page -> show(page.add(table), base, solved));
    }

    private static double objective(LpResult result) {
        return result instanceof LpResult.Optimal optimal ? optimal.objective() : Double.NaN;
    }

    /** Whether nothing has entered, left or gone to its other bound. New columns start outside, and new rows inside. */
    private static boolean isKept(Basis before, Basis after) {
        return isKept(before.columns(), after.columns(), BasisStatus.FIXED)
                && isKept(before.rows(), after.rows(), BasisStatus.BASIC);
    }

    private static boolean isKept(List<BasisStatus> before, List<BasisStatus> after, BasisStatus ofNew) {
        for (int k = 0; k < after.size(); k++) {
            BasisStatus was = k < before.size() ? before.get(k) : ofNew;
            BasisStatus is = after.get(k);
            boolean fixed = was == BasisStatus.FIXED || is == BasisStatus.FIXED;
            if (was != is && (!fixed || was == BasisStatus.BASIC || is == BasisStatus.BASIC)) {
                return false;
            }
        }
        return true;
    }

    /** Puts the solutions side by side. */
    private static void show(Presentation page, Solved base, Map<String, Solved> solved) {
        List<Solved> all = new ArrayList<>(List.of(base));
        all.addAll(solved.values());
        Set<String> variables = new LinkedHashSet<>();
        for (Solved one : all) {
            Arrays.stream(one.model().variables())
                    .forEach(j -> variables.add(one.program().columnName(j)));
        }
        Table table = new Table("what-if-variables", "").columns("variable", "as it is");
        solved.forEach((name, one) -> {
            table.columns(name);
            if (one.result() instanceof LpResult.Infeasible infeasible) {
                page.note("With \"" + name + "\", the conflict is "
                        + Verdicts.listed(infeasible.conflict().names(one.program())) + ".");
            }
        });
        for (String variable : variables) {
            List<Object> cells = new ArrayList<>(List.of(variable));
            for (Solved one : all) {
                int column = one.program().columnIndex(variable);
                cells.add(
                        column >= 0 && one.result() instanceof LpResult.Optimal optimal
                                ? optimal.solution().value(column)
                                : Double.NaN);
            }
            table.rowOf(cells);
        }
        page.add(table);
    }
}
