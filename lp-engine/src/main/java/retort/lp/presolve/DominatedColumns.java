package retort.lp.presolve;

/**
 * Fixes columns whose reduced cost has one sign for all the duals that can be optimal. A row's missing limit bounds its dual,
 * and so does a column that has no other entry and lacks a bound.
 */
final class DominatedColumns {
    private static final double MARGIN = 1e-9;

    private final Shrinking program;
    private final LinkedMatrix matrix;
    private final double[] leastDual;
    private final double[] mostDual;

    DominatedColumns(Shrinking program) {
        this.program = program;
        matrix = program.matrix;
        leastDual = new double[program.rowCount];
        mostDual = new double[program.rowCount];
    }

    void fix() {
        boundDuals();
        for (int j = 0; j < program.columnCount; j++) {
            if (program.removed[j]) {
                continue;
            }
            double least = program.cost[j];
            double most = least;
            for (int entry = matrix.columns.first[j]; entry >= 0; entry = matrix.columns.next[entry]) {
                double coefficient = matrix.value[entry];
                least -= coefficient * (coefficient > 0 ? mostDual : leastDual)[matrix.rows.of[entry]];
                most -= coefficient * (coefficient > 0 ? leastDual : mostDual)[matrix.rows.of[entry]];
                if (Double.isInfinite(least) && Double.isInfinite(most)) {
                    break;
                }
            }
            double margin = MARGIN * (1 + Math.abs(program.cost[j]));
            if (least > margin && Double.isFinite(program.lower[j])) {
                program.fixColumn(j, false);
            } else if (most < -margin && Double.isFinite(program.upper[j])) {
                program.fixColumn(j, true);
            }
        }
    }

    private void boundDuals() {
        for (int i = 0; i < program.rowCount; i++) {
            leastDual[i] = Double.isFinite(program.upper[program.logical(i)]) ? Double.NEGATIVE_INFINITY : 0;
            mostDual[i] = Double.isFinite(program.lower[program.logical(i)]) ? Double.POSITIVE_INFINITY : 0;
        }
        for (int j = 0; j < program.columnCount; j++) {
            if (matrix.columns.length[j] == 1) {
                int entry = matrix.columns.first[j];
                int i = matrix.rows.of[entry];
                double coefficient = matrix.value[entry];
                if (Double.isInfinite(coefficient > 0 ? program.upper[j] : program.lower[j])) {
                    mostDual[i] = Math.min(mostDual[i], program.cost[j] / coefficient);
                }
                if (Double.isInfinite(coefficient > 0 ? program.lower[j] : program.upper[j])) {
                    leastDual[i] = Math.max(leastDual[i], program.cost[j] / coefficient);
                }
            }
        }
    }
}
