package retort.lp.simplex;

import retort.lp.sparse.Vertex;

/** What a run of the simplex method offers as evidence for its {@link Outcome}, in the program's own units. */
public interface Findings {
    /** The present basic solution. */
    Vertex vertex();

    /** After INFEASIBLE: a multiplier for each row, positive where the proof uses its lower limit. The largest is 1 in size. */
    double[] farkas();

    /** After UNBOUNDED: a feasible value for each variable. */
    double[] feasiblePoint();

    /** After UNBOUNDED: a direction for each column, along which the objective falls. The largest entry is 1 in size. */
    double[] ray();
}
