package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.lp.Conflict;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.Sense;
import retort.lp.Solution;

/** Shows people a solved model. The numbers come from its result tree, so that ranges are computed once. */
record LpPresenter(Solved solved, Tree tree, boolean hasListing) {
    private static final int DIGITS = 8;

    Presentation present() {
        Presentation page = new Presentation();
        LpResult result = solved.result();
        if (result instanceof LpResult.Optimal optimal) {
            showOptimum(page, optimal);
        } else if (result instanceof LpResult.Infeasible infeasible) {
            showConflict(page, infeasible);
        } else if (result instanceof LpResult.Unbounded unbounded) {
            showRay(page, unbounded);
        } else {
            page.answer("There is no answer.");
        }
        return page;
    }

    private void showOptimum(Presentation page, LpResult.Optimal optimal) {
        LinearProgram program = solved.program();
        Solution solution = optimal.solution();
        if (hasListing) {
            page.details(this::addTables);
        } else {
            addTables(page);
        }
        page.answer("The " + (program.sense() == Sense.MAXIMIZE ? "maximum" : "minimum") + " is "
                + Numbers.brief(optimal.objective(), Verdicts.OBJECTIVE_DIGITS) + ".");
        List<String> missed = new ArrayList<>();
        for (int i : solved.model().constraints()) {
            double slack = solved.model().slack(i, solution);
            if (solved.model().isSoft(i) && slack < 0) {
                missed.add(program.rowName(i) + " by " + Numbers.brief(-slack, DIGITS));
            }
        }
        if (!missed.isEmpty()) {
            page.note("That includes the penalties for missing " + Verdicts.listed(missed) + ".");
        }
        if (solution.alternativeOptima()) {
            page.note("Other solutions may be as good, since a variable at its bound has no reduced cost.");
        }
        if (solution.degenerate()) {
            page.note("The optimum is degenerate, so a dual may hold in one direction only.");
        }
        page.evidence(Verdicts.evidence(program, optimal));
    }

    private void addTables(Presentation page) {
        page.add(table("variables", "variable", List.of("value", "reducedCost"), "costRange", "cost"));
        if (solved.model().constraints().length > 0) {
            page.add(table("constraints", "constraint", List.of("activity", "slack", "dual"), "rhsRange", "rhs"));
        }
    }

    /** A table of one branch of the result, with the ends of its range if it has one. */
    private Table table(String branch, String heading, List<String> fields, String range, String ranged) {
        Table table = new Table(branch, "").columns(heading);
        fields.forEach(field -> table.column(field.replace("Cost", " cost"), DIGITS));
        table.columns("status");
        Tree entries = (Tree) Objects.requireNonNull(tree.get(branch));
        for (int k = 0; k < entries.size(); k++) {
            Tree entry = (Tree) Objects.requireNonNull(entries.value(k));
            List<@Nullable Object> cells = new ArrayList<>(List.of(entries.name(k)));
            fields.forEach(field -> cells.add(entry.get(field)));
            cells.add(entry.get("status"));
            if (entry.get(range) instanceof List<?> ends) {
                if (k == 0) {
                    table.column(ranged + " from", DIGITS).column(ranged + " to", DIGITS);
                }
                cells.addAll(ends);
            }
            table.rowOf(cells);
        }
        return table;
    }

    private void showConflict(Presentation page, LpResult.Infeasible infeasible) {
        LinearProgram program = solved.program();
        Table table = new Table("conflict", "")
                .columns("in conflict", "must be")
                .column("limit", DIGITS)
                .column("multiplier", DIGITS);
        for (Conflict.Member member : infeasible.conflict().members()) {
            int k = member.variable().index();
            boolean row = member.variable().isRow();
            double lower = row ? program.rowLower(k) : program.columnLower(k);
            double upper = row ? program.rowUpper(k) : program.columnUpper(k);
            table.row(
                    member.name(program),
                    member.upper() ? "at most" : "at least",
                    member.upper() ? upper : lower,
                    row ? infeasible.farkas().get(k) : null);
        }
        List<String> names = infeasible.conflict().names(program);
        page.add(table)
                .answer("There is no feasible point: " + Verdicts.listed(names)
                        + (names.size() == 1 ? " cannot hold." : " cannot hold together."));
        if (infeasible.conflict().irreducible() && names.size() > 1) {
            page.note("Without any one of them, the others can.");
        }
        if (infeasible.farkas().stream().anyMatch(multiplier -> multiplier != 0)) {
            page.evidence(
                    "Added up with these multipliers, the constraints give one that nothing within the bounds meets.");
        }
    }

    private void showRay(Presentation page, LpResult.Unbounded unbounded) {
        LinearProgram program = solved.program();
        Table table = new Table("ray", "")
                .columns("variable")
                .column("feasible point", DIGITS)
                .column("direction", DIGITS);
        List<String> moving = new ArrayList<>();
        for (int j : solved.model().variables()) {
            if (unbounded.ray().get(j) != 0) {
                moving.add(program.columnName(j));
                table.row(
                        program.columnName(j),
                        unbounded.point().get(j),
                        unbounded.ray().get(j));
            }
        }
        page.add(table)
                .answer("The objective is unbounded: it " + (program.sense() == Sense.MAXIMIZE ? "rises" : "falls")
                        + " without limit by moving " + Verdicts.listed(moving) + ".")
                .note("A constraint or a bound is probably missing.")
                .evidence("Every step from the feasible point in this direction stays feasible.");
    }
}
