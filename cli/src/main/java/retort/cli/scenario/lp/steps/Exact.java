package retort.cli.scenario.lp.steps;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.lp.LinearProgram;
import retort.lp.reformulation.StandardForm;
import retort.lp.tableau.Reduction;
import retort.lp.tableau.Tableau;

/** Exact numbers and names as text, and the limit on what is worked out exactly. */
final class Exact {
    private Exact() {}

    static String text(BigFraction value) {
        return value.getNumerator()
                + (value.getDenominator().equals(BigInteger.ONE) ? "" : "/" + value.getDenominator());
    }

    /** Such as 3/2-2M. */
    static String text(Tableau.Cost cost) {
        int sign = cost.ofM().getNumerator().signum();
        if (sign == 0) {
            return text(cost.plain());
        }
        BigFraction size = cost.ofM().abs();
        String ofM = (size.getNumerator().equals(BigInteger.ONE) ? "" : size.getNumerator()) + "M"
                + (size.getDenominator().equals(BigInteger.ONE) ? "" : "/" + size.getDenominator());
        String plain = cost.plain().getNumerator().signum() == 0 ? "" : text(cost.plain());
        return plain + (sign < 0 ? "-" : plain.isEmpty() ? "" : "+") + ofM;
    }

    static List<String> texts(List<BigFraction> values) {
        return values.stream().map(Exact::text).toList();
    }

    static Tree byName(IntFunction<String> name, List<BigFraction> values) {
        Tree tree = new Tree();
        for (int k = 0; k < values.size(); k++) {
            tree.add(name.apply(k), text(values.get(k)));
        }
        return tree;
    }

    /** Refuses a program whose standard form is larger than this, at the field that asks for the work. */
    static void requireSmall(LinearProgram program, int rows, int columns, Node asked, String purpose) {
        // The standard form of a huge program could fill the memory.
        boolean huge = program.columnCount() > 100 * columns || program.rowCount() > 1000 * rows;
        LinearProgram form = huge ? program : new StandardForm(program).program();
        if (form.rowCount() > rows || form.columnCount() > columns) {
            throw asked.error(
                    "the model is too large " + purpose + (huge ? ": it has " : ": with its slacks and bounds it has ")
                            + Numbers.count(form.rowCount(), "equation") + " in "
                            + Numbers.count(form.columnCount(), "variable")
                            + ", and the limit is " + rows + " in " + columns);
        }
    }

    /** The rank, and the rows that add nothing or contradict the others. */
    static Tree rank(Reduction reduction) {
        return new Tree()
                .add("rank", reduction.rank())
                .add("redundantRows", names(reduction, reduction.redundantRows()))
                .add("contradictoryRows", names(reduction, reduction.contradictoryRows()));
    }

    static String rankInWords(Reduction reduction) {
        LinearProgram form = reduction.form().program();
        String words = "The standard form has " + Numbers.count(form.rowCount(), "equation") + " of rank "
                + reduction.rank() + " in " + Numbers.count(form.columnCount(), "variable") + ".";
        if (!reduction.redundantRows().isEmpty()) {
            words += " Redundant, given those above: " + String.join(", ", names(reduction, reduction.redundantRows()))
                    + ".";
        }
        if (!reduction.contradictoryRows().isEmpty()) {
            words += " Contradicting those above: " + String.join(", ", names(reduction, reduction.contradictoryRows()))
                    + ".";
        }
        return words;
    }

    private static List<String> names(Reduction reduction, List<Integer> rows) {
        return rows.stream().map(reduction.form().program()::rowName).toList();
    }
}
