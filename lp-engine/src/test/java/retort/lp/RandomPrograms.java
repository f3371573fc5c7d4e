package retort.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;

/** Seeded programs with small whole numbers, built around an answer that is chosen first. */
final class RandomPrograms {
    /** A program and its optimal objective. */
    record Planted(LinearProgram program, double objective) {}

    private final Random random;
    private final int rows;
    private final int columns;
    private final double[][] matrix;

    /** Up to this many rows, and half as many columns again. One matrix in three has dependent rows. */
    RandomPrograms(long seed, int size) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        rows = 1 + size / 2 + random.nextInt(size / 2 + 1);
        columns = 1 + size / 3 + random.nextInt(size + 1);
        matrix = new double[rows][columns];
        int longestRow = 3 + random.nextInt(6);
        boolean rankDeficient = random.nextInt(3) == 0;
        for (int i = 0; i < rows; i++) {
            if (rankDeficient && i > 1 && random.nextInt(4) == 0) {
                addMultiple(matrix[i], matrix[random.nextInt(i)], between(-2, 2));
                addMultiple(matrix[i], matrix[random.nextInt(i)], between(0, 1));
            } else {
                for (int terms = 1 + random.nextInt(longestRow); terms > 0; terms--) {
                    matrix[i][random.nextInt(columns)] = between(-5, 5);
                }
            }
        }
    }

    /** Chooses x, y and d that meet the conditions for an optimum, with many ties, and then the bounds and costs to fit. */
    Planted optimal() {
        double[] x = vector(columns, -4, 6);
        double[] dual = vector(rows, -2, 2);
        double[] reducedCost = vector(columns, -1, 2);
        double[] cost = reducedCost.clone();
        for (int i = 0; i < rows; i++) {
            addMultiple(cost, matrix[i], dual[i]);
        }
        double sign = random.nextBoolean() ? 1 : -1;
        LinearProgram.Builder builder = LinearProgram.builder().sense(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int j = 0; j < columns; j++) {
            builder.addColumn(null, sign * cost[j], x[j] - gap(reducedCost[j] > 0), x[j] + gap(reducedCost[j] < 0));
        }
        for (int i = 0; i < rows; i++) {
            double activity = dot(matrix[i], x);
            boolean equation = random.nextInt(4) == 0;
            addRow(
                    builder,
                    matrix[i],
                    activity - gap(equation || dual[i] > 0),
                    activity + gap(equation || dual[i] < 0));
        }
        return new Planted(builder.objectiveConstant(7).build(), sign * dot(cost, x) + 7);
    }

    /** A program with an optimum, and one more row that asks for a better objective than that. */
    LinearProgram infeasible() {
        Planted planted = optimal();
        LinearProgram program = planted.program();
        LinearProgram.Builder builder = program.toBuilder();
        double best = planted.objective() - program.objectiveConstant();
        int row = program.sense() == Sense.MINIMIZE
                ? builder.addRow("better", NEGATIVE_INFINITY, best - 0.5)
                : builder.addRow("better", best + 0.5, POSITIVE_INFINITY);
        for (int j = 0; j < columns; j++) {
            builder.coefficient(row, j, program.cost(j)).cost(j, between(-3, 3));
        }
        return builder.build();
    }

    /** A feasible program with every bound removed that lies along a ray on which the objective falls. */
    LinearProgram unbounded() {
        double[] x = vector(columns, -4, 6);
        double[] ray = vector(columns, -1, 1);
        double[] cost = vector(columns, -3, 3);
        ray[0] = 1;
        cost[0] -= dot(cost, ray) + 1;
        LinearProgram.Builder builder = LinearProgram.builder();
        for (int j = 0; j < columns; j++) {
            builder.addColumn(null, cost[j], x[j] - gapOrNone(ray[j] < 0), x[j] + gapOrNone(ray[j] > 0));
        }
        for (double[] row : matrix) {
            double rate = dot(row, ray);
            addRow(builder, row, dot(row, x) - gapOrNone(rate < 0), dot(row, x) + gapOrNone(rate > 0));
        }
        return builder.build();
    }

    /** Max cᵀx with Ax ≤ b in a box, where c and b are real numbers, so that there are no ties. */
    LinearProgram withoutTies() {
        LinearProgram.Builder builder = LinearProgram.builder().sense(Sense.MAXIMIZE);
        for (int j = 0; j < columns; j++) {
            builder.addColumn(null, 4 * random.nextDouble() - 1, -random.nextDouble(), 3 + 5 * random.nextDouble());
        }
        for (double[] row : matrix) {
            addRow(builder, row, NEGATIVE_INFINITY, 1 + 9 * random.nextDouble());
        }
        return builder.build();
    }

    /** The same program with each row and column in other units, by up to this many powers of ten either way. */
    LinearProgram rescaled(LinearProgram program, int decades) {
        LinearProgram.Builder builder = program.toBuilder();
        double[] rowFactor = new double[program.rowCount()];
        for (int i = 0; i < rowFactor.length; i++) {
            rowFactor[i] = Math.pow(10, between(-decades, decades));
            builder.rowBounds(i, program.rowLower(i) * rowFactor[i], program.rowUpper(i) * rowFactor[i]);
        }
        for (int j = 0; j < program.columnCount(); j++) {
            double unit = Math.pow(10, between(-decades, decades));
            builder.cost(j, program.cost(j) * unit);
            builder.columnBounds(j, program.columnLower(j) / unit, program.columnUpper(j) / unit);
            Terms terms = program.column(j);
            for (int k = 0; k < terms.size(); k++) {
                builder.coefficient(terms.index(k), j, terms.value(k) * unit * rowFactor[terms.index(k)]);
            }
        }
        return builder.build();
    }

    /** The distance from a value to one of its bounds. */
    private double gap(boolean binding) {
        return binding ? 0 : gapOrNone(random.nextBoolean());
    }

    private double gapOrNone(boolean none) {
        return none ? POSITIVE_INFINITY : between(0, 4);
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private double[] vector(int size, int least, int most) {
        return random.ints(size, least, most + 1).asDoubleStream().toArray();
    }

    private static void addRow(LinearProgram.Builder builder, double[] terms, double lower, double upper) {
        int row = builder.addRow(null, lower, upper);
        for (int j = 0; j < terms.length; j++) {
            if (terms[j] != 0) {
                builder.coefficient(row, j, terms[j]);
            }
        }
    }

    private static void addMultiple(double[] sum, double[] other, double multiple) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += multiple * other[j];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
