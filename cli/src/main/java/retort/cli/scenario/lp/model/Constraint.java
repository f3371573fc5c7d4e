package retort.cli.scenario.lp.model;

/** lower ≤ left ≤ upper, where the constant of {@code left} is 0. */
record Constraint(double lower, Sum left, double upper) {}
