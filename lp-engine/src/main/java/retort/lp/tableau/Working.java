package retort.lp.tableau;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import retort.lp.reformulation.StandardForm;

/**
 * The worked solution of a program.
 *
 * @param columns the names of the standard form's columns, and then of the artificial ones
 * @param inverse the inverse of the optimal basis of the standard form, by rows; empty without an optimum
 * @param multipliers d(objective)/d(limit) for the row or bound behind each equation; empty without an optimum
 */
public record Working(
        StandardForm form,
        List<String> columns,
        List<Tableau> tableaux,
        Outcome outcome,
        List<List<BigFraction>> inverse,
        List<BigFraction> multipliers) {
    /** How the method ended. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** The last tableau has the basis of an earlier one, so the rule would go round for ever. */
        CYCLING,
        PIVOT_LIMIT
    }

    public Tableau last() {
        return tableaux.get(tableaux.size() - 1);
    }
}
