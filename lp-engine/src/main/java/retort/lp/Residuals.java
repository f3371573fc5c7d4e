package retort.lp;

/**
 * How well a solution meets the conditions for an optimum, computed from the program as given and the answer alone. Each is
 * relative to 1 plus the size of the terms it is made of.
 *
 * @param primal the largest violation of a bound or a constraint
 * @param dual the largest reduced cost or dual whose sign would let the objective improve
 * @param gap the difference between the objective and the bound on it that the duals prove
 */
public record Residuals(double primal, double dual, double gap) {}
