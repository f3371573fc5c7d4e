package retort.cli.scenario.lp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.view.Listing;
import retort.cli.view.Numbers;
import retort.cli.view.Padding;
import retort.lp.BasisStatus;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.Range;
import retort.lp.Ranges;
import retort.lp.Sense;
import retort.lp.Solution;
import retort.lp.Variable;

/**
 * The solution and its ranges in the layout of IBM's MPSX. Rows are numbered from the objective, which is 1, and the columns
 * follow them. Each entry of the four RANGE sections has two lines: for lowering its activity, and for raising it.
 */
final class MpsxReport {
    private static final int NUMBER_WIDTH = 16;
    private static final int PLACES = 5;

    private final LinearProgram program;
    private final LpResult.Optimal optimal;
    private final Solution solution;
    private final Ranges ranges;
    private final List<Variable> rows;
    private final List<Variable> columns;
    private final int nameWidth;
    private final StringBuilder out = new StringBuilder();

    private MpsxReport(LinearProgram program, LpResult.Optimal optimal) {
        this.program = program;
        this.optimal = optimal;
        solution = optimal.solution();
        ranges = solution.ranges();
        rows = IntStream.range(0, program.rowCount()).mapToObj(Variable::row).toList();
        columns = IntStream.range(0, program.columnCount())
                .mapToObj(Variable::column)
                .toList();
        int longest = Stream.concat(rows.stream(), columns.stream())
                .mapToInt(variable -> variable.name(program).length())
                .max()
                .orElse(0);
        nameWidth = Math.min(40, Math.max(Math.max(8, program.objectiveName().length()), longest));
    }

    /** The report as an answer. It stands in for the usual tables. */
    static Reply reply(Solved solved) {
        if (!(solved.result() instanceof LpResult.Optimal optimal)) {
            return new Reply(new Tree(), List.of("The MPSX report needs an optimum, and there is none."), page -> {});
        }
        String text = new MpsxReport(solved.program(), optimal).write();
        return new Reply(new Tree().add("report", text), List.of(), page -> page.add(new Listing("mpsx", "", text)));
    }

    private String write() {
        out.append("SOLUTION (OPTIMAL)   ")
                .append(program.objectiveName())
                .append(" = ")
                .append(number(optimal.objective()).strip());
        out.append(program.sense() == Sense.MAXIMIZE ? " (MAX)\n" : " (MIN)\n");
        out.append("Dual activities, reduced costs and unit costs are changes in the objective as it is stated.\n");
        out.append("\nSECTION 1 - ROWS\n\n");
        line(
                "NUMBER",
                "...ROW..",
                "AT",
                headings("...ACTIVITY...", "SLACK ACTIVITY", "..LOWER LIMIT.", "..UPPER LIMIT.", ".DUAL ACTIVITY"));
        double none = Double.POSITIVE_INFINITY;
        line("1", program.objectiveName(), "BS", numbers(optimal.objective(), -optimal.objective(), none, none, 1));
        rows.forEach(this::listSolution);
        out.append("\nSECTION 2 - COLUMNS\n\n");
        line(
                "NUMBER",
                ".COLUMN.",
                "AT",
                headings("...ACTIVITY...", "..INPUT COST..", "..LOWER LIMIT.", "..UPPER LIMIT.", ".REDUCED COST."));
        columns.forEach(this::listSolution);
        out.append("\nRANGE\n");
        listRanges("SECTION 1 - ROWS AT LIMIT LEVEL", true, false);
        listRanges("SECTION 2 - COLUMNS AT LIMIT LEVEL", false, false);
        listRanges("SECTION 3 - ROWS AT INTERMEDIATE LEVEL", true, true);
        listRanges("SECTION 4 - COLUMNS AT INTERMEDIATE LEVEL", false, true);
        return out.toString();
    }

    private void listSolution(Variable variable) {
        entry(
                variable,
                numbers(
                        activity(variable),
                        slackOrCost(variable),
                        lower(variable),
                        upper(variable),
                        marginal(variable)));
    }

    private void listRanges(String title, boolean ofRows, boolean basic) {
        out.append('\n').append(title).append("\n\n");
        String first = headings(
                "...ACTIVITY...",
                ofRows ? "SLACK ACTIVITY" : "..INPUT COST..",
                "..LOWER LIMIT.",
                "LOWER ACTIVITY",
                "...UNIT COST..");
        String second = headings("", "", "..UPPER LIMIT.", "UPPER ACTIVITY", "...UNIT COST..");
        // A higher cost lowers an activity when minimizing, and a lower profit does when maximizing.
        boolean minimizes = program.sense() == Sense.MINIMIZE;
        String upperCost = headings("..UPPER COST..");
        String lowerCost = headings("..LOWER COST..");
        line(
                "NUMBER",
                ofRows ? "...ROW.." : ".COLUMN.",
                "AT",
                first + (minimizes ? upperCost : lowerCost) + limiting("LIMITING", "AT"));
        line("", "", "", second + (minimizes ? lowerCost : upperCost) + limiting("PROCESS.", "AT"));
        for (Variable variable : ofRows ? rows : columns) {
            if ((status(variable) == BasisStatus.BASIC) == basic) {
                Range costs = basic || !ofRows ? ranges.cost(variable) : null;
                Range.End falling = costs == null ? null : minimizes ? costs.upper() : costs.lower();
                Range.End rising = costs == null ? null : minimizes ? costs.lower() : costs.upper();
                Range moves = falling != null && rising != null && basic
                        ? new Range(falling, rising)
                        : ranges.activity(variable);
                out.append('\n');
                entry(
                        variable,
                        numbers(activity(variable), slackOrCost(variable), lower(variable))
                                + move(variable, moves.lower(), falling, -1));
                line("", "", "", headings("", "") + number(upper(variable)) + move(variable, moves.upper(), rising, 1));
            }
        }
    }

    /** How far an activity can go in one direction, what each unit does to the objective, and the cost that would move it. */
    private String move(Variable variable, Range.End end, Range.@Nullable End cost, int direction) {
        double stated = variable.isRow() ? 0 : program.cost(variable.index());
        double perUnit = status(variable) == BasisStatus.BASIC ? stated - end.value() : marginal(variable);
        Variable limiting = end.limiting();
        return unlimited(end.activity())
                + unlimited(direction * perUnit)
                + (cost == null || variable.isRow() ? headings("") : unlimited(cost.value()))
                + (limiting == null
                        ? limiting("NONE", "")
                        : limiting(limiting.name(program), end.limitingAtUpper() ? "UL" : "LL"));
    }

    private BasisStatus status(Variable variable) {
        return variable.isRow() ? solution.rowStatus(variable.index()) : solution.columnStatus(variable.index());
    }

    private double activity(Variable variable) {
        return variable.isRow() ? solution.activity(variable.index()) : solution.value(variable.index());
    }

    private double marginal(Variable variable) {
        return variable.isRow() ? solution.dual(variable.index()) : solution.reducedCost(variable.index());
    }

    private double lower(Variable variable) {
        return variable.isRow() ? program.rowLower(variable.index()) : program.columnLower(variable.index());
    }

    private double upper(Variable variable) {
        return variable.isRow() ? program.rowUpper(variable.index()) : program.columnUpper(variable.index());
    }

    /** A row's slack activity is its right-hand side less its activity, so a row above its lower limit has a negative one. */
    private double slackOrCost(Variable variable) {
        if (!variable.isRow()) {
            return program.cost(variable.index());
        }
        double rightSide = Double.isFinite(upper(variable)) ? upper(variable) : lower(variable);
        return (Double.isFinite(rightSide) ? rightSide : 0) - activity(variable);
    }

    private void entry(Variable variable, String rest) {
        String at = switch (status(variable)) {
            case BASIC -> "BS";
            case AT_LOWER -> "LL";
            case AT_UPPER -> "UL";
            case FIXED -> "EQ";
            case FREE -> "FR";
        };
        int number = 2 + variable.index() + (variable.isRow() ? 0 : program.rowCount());
        line(Integer.toString(number), variable.name(program), at, rest);
    }

    private void line(String number, String name, String at, String rest) {
        out.append(
                (Padding.left(number, 7) + "  " + Padding.right(name, nameWidth) + "  " + Padding.right(at, 2) + rest)
                        .stripTrailing());
        out.append('\n');
    }

    private String limiting(String name, String at) {
        return "  " + Padding.right(name, nameWidth) + "  " + at;
    }

    private static String headings(String... words) {
        return Arrays.stream(words)
                .map(word -> Padding.left(word, NUMBER_WIDTH))
                .collect(Collectors.joining());
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(MpsxReport::number).collect(Collectors.joining());
    }

    private static String unlimited(double value) {
        return Double.isInfinite(value) ? headings(value > 0 ? "INFINITY " : "INFINITY-") : number(value);
    }

    /** As MPSX prints it: no zero before the point, a lone point for zero, the minus sign behind, and NONE for no limit. */
    private static String number(double value) {
        double size = Math.abs(value);
        if (Double.isInfinite(value)) {
            return headings("NONE ");
        } else if (size < 1e-11) {
            return headings("." + " ".repeat(PLACES + 1));
        }
        boolean fits = size >= 1e-5 && size < 1e8;
        String digits = fits ? Numbers.fixed(size, PLACES).replaceFirst("^0", "") : Numbers.significant(size, 6);
        return headings(digits + (value < 0 ? "-" : " "));
    }
}
