package retort.lp;

/** An optimal basic solution. Duals and reduced costs are derivatives of the objective as the program states it. */
public interface Solution {
    double value(int column);

    /** d(objective)/d(value), which is 0 for a basic column. */
    double reducedCost(int column);

    /** The row's left-hand side. */
    double activity(int row);

    /** The distance from the row's activity to its nearer limit, which is infinite for a row without limits. */
    double slack(int row);

    /** d(objective)/d(right-hand side), the shadow price. */
    double dual(int row);

    BasisStatus columnStatus(int column);

    BasisStatus rowStatus(int row);

    /** The optimal basis, for a warm start. */
    Basis basis();

    /** Whether a basic variable is at a bound. Then other duals may be optimal too, and a range may end where it starts. */
    boolean degenerate();

    /** Whether a variable that is not basic and has room to move has no reduced cost, so that other optima may exist. */
    boolean alternativeOptima();

    /** Factorizes the basis for sensitivity analysis. Keep the answer to ask it many questions. */
    Ranges ranges();
}
