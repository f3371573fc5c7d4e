package retort.lp.presolve;

/** The reductions that one row or one column shows by itself. They are tried again whenever it changes. */
final class LocalRules {
    /** An equation with two terms is not solved for a column whose coefficient is this much smaller than the other. */
    private static final double PIVOT_SHARE = 1e-3;

    /** A row that misses its limit by more than this is taken as a sign that the program is infeasible. */
    private static final double MISS = 1e-7;

    private final Shrinking program;

    LocalRules(Shrinking program) {
        this.program = program;
    }

    void applyUntilNoneIsLeft() {
        for (int k = program.nextChanged(); k >= 0; k = program.nextChanged()) {
            if (k < program.columnCount) {
                reduceColumn(k);
            } else {
                reduceRow(k - program.columnCount);
            }
        }
    }

    private void reduceRow(int i) {
        double lower = program.lower[program.logical(i)];
        double upper = program.upper[program.logical(i)];
        int first = program.rows.first[i];
        if (program.rows.length[i] == 1) {
            program.boundByRow(i, program.columns.of[first], program.matrix.value[first]);
            return;
        }
        double least = program.activities.extreme(i, false);
        double most = program.activities.extreme(i, true);
        if (Shrinking.atMost(lower, least) && Shrinking.atMost(most, upper)) {
            program.removeRow(i);
        } else if (Shrinking.atMost(upper, least)) {
            program.hopeless |= !Shrinking.atMost(least, upper + MISS);
            program.forceRow(i, true);
        } else if (Shrinking.atMost(most, lower)) {
            program.hopeless |= !Shrinking.atMost(lower - MISS, most);
            program.forceRow(i, false);
        } else if (lower == upper && program.rows.length[i] == 2) {
            substituteShorter(first, program.rows.next[first]);
        }
    }

    private void substituteShorter(int one, int other) {
        double ratio = Math.abs(program.matrix.value[one] / program.matrix.value[other]);
        int[] length = program.columns.length;
        boolean oneIsShorter = length[program.columns.of[one]] <= length[program.columns.of[other]];
        boolean takeOne = ratio > 1 / PIVOT_SHARE || (ratio >= PIVOT_SHARE && oneIsShorter);
        program.substitute(takeOne ? one : other);
    }

    /** Fixes a column that neither its cost nor any row keeps from a bound, and turns a slack column into a row's limits. */
    private void reduceColumn(int j) {
        if (program.lower[j] == program.upper[j]) {
            program.fixColumn(j, false);
            return;
        }
        double cost = program.cost[j];
        boolean canFall = cost >= 0;
        boolean canRise = cost <= 0;
        int first = program.columns.first[j];
        for (int entry = first; entry >= 0 && (canFall || canRise); entry = program.columns.next[entry]) {
            int logical = program.logical(program.rows.of[entry]);
            boolean noLower = program.lower[logical] == Double.NEGATIVE_INFINITY;
            boolean noUpper = program.upper[logical] == Double.POSITIVE_INFINITY;
            canFall &= program.matrix.value[entry] > 0 ? noLower : noUpper;
            canRise &= program.matrix.value[entry] > 0 ? noUpper : noLower;
        }
        if ((canFall && Double.isFinite(program.lower[j])) || (canFall && canRise && first < 0)) {
            program.fixColumn(j, false);
        } else if (canRise && Double.isFinite(program.upper[j])) {
            program.fixColumn(j, true);
        } else if (cost == 0 && program.columns.length[j] == 1 && program.isEquation(program.rows.of[first])) {
            program.substitute(first);
        }
    }
}
