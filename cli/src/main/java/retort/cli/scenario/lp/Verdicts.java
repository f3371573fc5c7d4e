package retort.cli.scenario.lp;

import java.util.List;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.Residuals;

/** What any kind of scenario says of the way that its linear program ended. */
public final class Verdicts {
    /** Money wants its cents: 701823.43. */
    public static final int OBJECTIVE_DIGITS = 8;

    private static final int MOST_LISTED = 12;

    private Verdicts() {}

    public static Status status(LpResult result) {
        if (result instanceof LpResult.Stopped stopped) {
            return stopped.reason() == LpResult.Reason.NUMERICAL_TROUBLE ? Status.FAILED : Status.STOPPED;
        }
        return result instanceof LpResult.Optimal
                ? Status.OPTIMAL
                : result instanceof LpResult.Infeasible ? Status.INFEASIBLE : Status.UNBOUNDED;
    }

    public static Tree certificate(Residuals residuals) {
        return new Tree()
                .add("primalResidual", residuals.primal())
                .add("dualResidual", residuals.dual())
                .add("dualityGap", residuals.gap());
    }

    public static String evidence(LinearProgram program, LpResult.Optimal optimal) {
        Residuals residuals = optimal.residuals();
        return Numbers.count(program.rowCount(), "row") + ", " + Numbers.count(program.columnCount(), "column") + ", "
                + Numbers.count(optimal.iterations(), "iteration") + ". Primal residual "
                + Numbers.brief(residuals.primal(), 1) + ", dual residual " + Numbers.brief(residuals.dual(), 1)
                + ", duality gap " + Numbers.brief(residuals.gap(), 1) + ".";
    }

    public static String sentence(LpResult.Stopped stopped) {
        String cause = switch (stopped.reason()) {
            case TIME_LIMIT -> "it reached the time limit";
            case ITERATION_LIMIT -> "it reached the iteration limit";
            case NUMERICAL_TROUBLE ->
                "rounding errors kept every answer from passing its check. Units that bring the"
                        + " coefficients nearer to 1 may help";
        };
        return "The solver stopped without an answer after " + Numbers.count(stopped.iterations(), "iteration") + ": "
                + cause + ".";
    }

    /** What the user must hear about an optimum, which is usually nothing. */
    public static List<String> doubts(LpResult.Optimal optimal) {
        return optimal.solution().toleranceSensitive()
                ? List.of(
                        "The model's numbers span more than 13 decades, and this answer holds only because the tolerance"
                                + " takes some tiny ones for 0. The exact model may have another optimum, or none. Units that"
                                + " bring the numbers nearer to 1 may help.")
                : List.of();
    }

    /** Names for a sentence: "a, b and c", cut short if they are many. */
    public static String listed(List<String> names) {
        if (names.size() > MOST_LISTED) {
            return String.join(", ", names.subList(0, MOST_LISTED)) + " and "
                    + Numbers.count(names.size() - MOST_LISTED) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
