package retort.cli.scenario.lp.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import retort.cli.view.Padding;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.tableau.Reduction;
import retort.lp.tableau.Tableau;
import retort.lp.tableau.TableauMethod;
import retort.lp.tableau.Working;

/** Lays out a worked solution as a textbook would. */
final class StepsText {
    private final LinearProgram program;
    private final TableauMethod method;
    private final Working working;
    private final LinearProgram form;
    private final StringBuilder out = new StringBuilder();

    StepsText(LinearProgram program, TableauMethod method, Working working) {
        this.program = program;
        this.method = method;
        this.working = working;
        form = working.form().program();
    }

    String write() {
        out.append(Exact.rankInWords(new Reduction(program))).append('\n');
        boolean artificial = working.columns().size() > form.columnCount();
        out.append("s_ is a constraint's slack").append(artificial ? ", and a_ its artificial variable." : ".");
        out.append(" The pivot is in [ ].\n");
        out.append(
                method.rule() == TableauMethod.Rule.DANTZIG
                        ? "Dantzig's rule: the variable whose c - z gains most enters."
                        : "Bland's rule: the first variable whose c - z gains enters.");
        out.append(" Ties go to the first variable.\n");
        List<Tableau> tableaux = working.tableaux();
        for (int k = 0; k < tableaux.size(); k++) {
            Tableau tableau = tableaux.get(k);
            out.append("\nTableau ")
                    .append(k + 1)
                    .append(": ")
                    .append(goal(tableau.stage(), artificial))
                    .append('\n');
            grid(cells(tableau));
            out.append(k + 1 < tableaux.size() ? move(tableau) : ending(tableau))
                    .append('\n');
        }
        if (working.outcome() == Working.Outcome.OPTIMAL && form.rowCount() > 0) {
            writeInverse();
        }
        return out.toString();
    }

    private String goal(Tableau.Stage stage, boolean artificial) {
        boolean maximizes = program.sense() == Sense.MAXIMIZE;
        String objective = (maximizes ? "maximize" : "minimize") + " the objective";
        return switch (stage) {
            case PHASE_ONE -> "phase 1, minimize the sum of the artificial variables";
            case BIG_M -> objective + (maximizes ? " less" : " plus") + " M times each artificial variable";
            case CLEAN_UP -> "remove an artificial variable that is basic at 0";
            case PHASE_TWO ->
                (artificial && method.start() == TableauMethod.Start.TWO_PHASE ? "phase 2, " : "") + objective;
        };
    }

    private List<List<String>> cells(Tableau tableau) {
        int width = tableau.reducedCosts().size();
        List<List<String>> cells = new ArrayList<>();
        cells.add(row(
                "basis",
                working.columns().subList(0, width),
                "value",
                tableau.ratios().isEmpty() ? "" : "ratio"));
        for (int i = 0; i < tableau.rows().size(); i++) {
            List<String> entries = new ArrayList<>(Exact.texts(tableau.rows().get(i)));
            if (i == tableau.leaving()) {
                entries.set(tableau.entering(), "[" + entries.get(tableau.entering()) + "]");
            }
            BigFraction ratio = tableau.ratios().get(i);
            cells.add(row(
                    basic(tableau, i),
                    entries.subList(0, width),
                    entries.get(width),
                    ratio == null ? "" : Exact.text(ratio)));
        }
        List<String> costs = tableau.reducedCosts().stream().map(Exact::text).toList();
        cells.add(row("c - z", costs, "z = " + Exact.text(tableau.objective()), ""));
        return cells;
    }

    private static List<String> row(String label, List<String> entries, String value, String ratio) {
        List<String> row = new ArrayList<>(List.of(label, "|"));
        row.addAll(entries);
        row.addAll(List.of("|", value, ratio));
        return row;
    }

    private String basic(Tableau tableau, int row) {
        return working.columns().get(tableau.vertex().basis().get(row));
    }

    private String move(Tableau tableau) {
        if (tableau.entering() < 0) {
            return "Every artificial variable is 0, so this basis is feasible.";
        }
        String exchange = working.columns().get(tableau.entering()) + " enters, and "
                + basic(tableau, tableau.leaving()) + " leaves";
        BigFraction ratio = tableau.ratios().get(tableau.leaving());
        if (ratio == null) {
            return exchange + ".";
        }
        return exchange + " at the least ratio, " + Exact.text(ratio)
                + (ratio.getNumerator().signum() == 0 ? ". The step is degenerate: the point stays." : ".");
    }

    private String ending(Tableau last) {
        return switch (working.outcome()) {
            case OPTIMAL ->
                "No variable gains, so this is optimal: z = "
                        + Exact.text(last.vertex().objective()) + " at "
                        + assignments(program::columnName, last.vertex().values()) + ".";
            case INFEASIBLE -> "The artificial variables cannot be brought to 0, so there is no feasible point.";
            case UNBOUNDED ->
                working.columns().get(last.entering()) + " gains, and no row limits it, so the objective is unbounded.";
            case CYCLING ->
                "This is the basis of tableau " + (firstWithBasisOf(last) + 1)
                        + " again: the method cycles, and would go on for ever. Try --rule bland.";
            case PIVOT_LIMIT -> "The steps stop here, after " + method.pivotLimit() + " pivots.";
        };
    }

    private int firstWithBasisOf(Tableau last) {
        List<Tableau> all = working.tableaux();
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k).stage() == last.stage()
                        && all.get(k).vertex().basis().containsAll(last.vertex().basis()))
                .findFirst()
                .orElseThrow();
    }

    private void writeInverse() {
        out.append("\nInverse of the optimal basis\n");
        List<List<String>> cells = new ArrayList<>();
        cells.add(Stream.concat(
                        Stream.of("", "|"), IntStream.range(0, form.rowCount()).mapToObj(form::rowName))
                .toList());
        for (int i = 0; i < form.rowCount(); i++) {
            cells.add(Stream.concat(
                            Stream.of(basic(working.last(), i), "|"),
                            Exact.texts(working.inverse().get(i)).stream())
                    .toList());
        }
        grid(cells);
        out.append("\nMultipliers, as the change in z per unit of each right-hand side as written\n  ");
        out.append(assignments(form::rowName, working.multipliers())).append('\n');
    }

    private static String assignments(IntFunction<String> name, List<BigFraction> values) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> name.apply(k) + " = " + Exact.text(values.get(k)))
                .collect(Collectors.joining(", "));
    }

    private void grid(List<List<String>> cells) {
        int[] widths = new int[cells.get(0).size()];
        Arrays.setAll(
                widths,
                c -> cells.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
        for (List<String> row : cells) {
            StringBuilder line = new StringBuilder("  " + Padding.right(row.get(0), widths[0]));
            for (int c = 1; c < widths.length; c++) {
                line.append(Padding.left(row.get(c), widths[c] + 2));
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
