package retort.equilibrium.method;

/**
 * A bound on the work of one solve, counted in multiplications, so that a large problem ends in a report and not in a
 * wait of hours. Unlike a clock, it gives the same answer on every machine.
 */
final class Budget {
    /** Up to about a minute's worth. */
    static final double ONE_SOLVE = 3e10;

    private double left;

    Budget(double multiplications) {
        left = multiplications;
    }

    void spend(double multiplications) {
        left -= multiplications;
    }

    boolean isSpent() {
        return left <= 0;
    }

    /** How many more steps of this cost there is room for, which is at least 1. */
    long steps(double cost) {
        return Math.max(1, (long) (left / cost));
    }
}
