package retort.lp.plan;

/**
 * The rate at which profit rises as one limit alone is loosened: a maximum raised, or a minimum lowered.
 *
 * @param confirmed false if the rate is only known to be no more than this
 */
public record Worth(Limit limit, double perUnit, boolean confirmed) {}
