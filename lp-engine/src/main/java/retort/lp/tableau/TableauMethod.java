package retort.lp.tableau;

import retort.lp.LinearProgram;

/**
 * The primal simplex method on a full tableau, in exact arithmetic. A number of the program counts as the decimal or the
 * simple fraction that it was rounded from. Ties in the ratio test go to the basic variable that comes first.
 */
public record TableauMethod(Start start, Rule rule, int pivotLimit) {
    /** How a first feasible basis is found. */
    public enum Start {
        TWO_PHASE,
        BIG_M
    }

    /** Which of the improving columns enters. */
    public enum Rule {
        /** The one that improves most per unit. It can cycle. */
        DANTZIG,
        /** The first. It never cycles. */
        BLAND
    }

    public Working solve(LinearProgram program) {
        return new Pivoting(program, this).run();
    }
}
