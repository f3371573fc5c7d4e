package retort.lp.parametric;

/**
 * A stretch over which the optimum is linear in the parameter. An end, and the objective there, may be infinite.
 *
 * @param slope the dual of the row, or the value of the column, all along it
 */
public record Piece(double from, double to, double objectiveFrom, double objectiveTo, double slope) {}
