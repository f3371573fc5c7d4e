package retort.lp.simplex;

import java.util.Arrays;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * Units for the variables and the objective in which coefficients, costs and bounds are near 1, so that one tolerance suits
 * them all. Every factor is a power of two, so scaling rounds nothing.
 */
final class Scaling {
    private static final int PASSES = 2;

    /** Larger costs would leave rounding errors in the reduced costs above the tolerance. */
    private static final double LARGEST_COST = 0x1p20;

    /** The scaled [A −I]. */
    final SparseMatrix matrix;

    /** A variable's value is its scaled value times this. */
    final double[] unit;

    /** The objective is the scaled objective times this. */
    final double objectiveUnit;

    /** Chooses units for a program, or if not {@code enabled} keeps the ones it has. */
    Scaling(Program program, boolean enabled) {
        int columns = program.columns;
        double[] rowFactor = new double[program.rows];
        unit = new double[program.variables()];
        Arrays.fill(rowFactor, 1);
        Arrays.fill(unit, 1);
        if (enabled) {
            balance(program.matrix, rowFactor, unit);
        }
        matrix = scaledWithLogicals(program.matrix, rowFactor, unit);
        for (int i = 0; i < program.rows; i++) {
            unit[columns + i] = 1 / rowFactor[i];
        }
        double common = enabled ? commonUnit(program, unit) : 1;
        for (int k = 0; k < unit.length; k++) {
            unit[k] *= common;
        }
        objectiveUnit = enabled ? objectiveUnit(program, unit) : 1;
    }

    /** Divides rows and columns in turn by the geometric mean of their extremes, and the last time by their largest entry. */
    private static void balance(SparseMatrix a, double[] rowFactor, double[] columnFactor) {
        double[] least = new double[a.rows];
        double[] most = new double[a.rows];
        for (int pass = 0; pass < PASSES; pass++) {
            Arrays.fill(least, Double.MAX_VALUE);
            Arrays.fill(most, 0);
            for (int j = 0; j < a.columns; j++) {
                double factor = pass == 0 ? 1 : columnFactor(a, j, rowFactor, true);
                for (int p = a.start[j], end = a.start[j + 1]; p < end; p++) {
                    int i = a.index[p];
                    double size = Math.abs(a.value[p]) * factor;
                    least[i] = size < least[i] ? size : least[i];
                    most[i] = size > most[i] ? size : most[i];
                }
            }
            for (int i = 0; i < a.rows; i++) {
                double typical = pass < PASSES - 1 ? mean(least[i], most[i]) : most[i];
                rowFactor[i] = most[i] == 0 ? 1 : powerOfTwo(1 / typical);
            }
        }
        for (int j = 0; j < a.columns; j++) {
            columnFactor[j] = powerOfTwo(columnFactor(a, j, rowFactor, false));
        }
    }

    private static double columnFactor(SparseMatrix a, int j, double[] rowFactor, boolean geometric) {
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int p = a.start[j], end = a.start[j + 1]; p < end; p++) {
            double size = Math.abs(a.value[p]) * rowFactor[a.index[p]];
            least = size < least ? size : least;
            most = size > most ? size : most;
        }
        return most == 0 ? 1 : 1 / (geometric ? mean(least, most) : most);
    }

    /** The geometric mean, but for a stray tiny entry, which would blow up all the others. */
    private static double mean(double least, double most) {
        double ratio = least / most;
        return most * Math.sqrt(ratio > 1e-12 ? ratio : 1e-12);
    }

    /** The nearest power of two, kept far enough from the ends of the doubles that products of a few are finite. */
    private static double powerOfTwo(double x) {
        int exponent = Math.max(-300, Math.min(300, Math.getExponent(x * Math.sqrt(2))));
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** One more factor for all variables, which leaves the matrix alone and lifts bounds that are mostly tiny to near 1. */
    private static double commonUnit(Program program, double[] unit) {
        long exponents = 0;
        int count = 0;
        for (int k = 0; k < unit.length; k++) {
            double lower = Math.abs(program.lower[k]);
            double size = lower > 0 && lower < Double.POSITIVE_INFINITY ? lower : Math.abs(program.upper[k]);
            if (size > 0 && size < Double.POSITIVE_INFINITY) {
                exponents += Math.getExponent(size / unit[k]);
                count++;
            }
        }
        return exponents >= 0 ? 1 : powerOfTwo(Math.scalb(1.0, (int) (exponents / count)));
    }

    private static double objectiveUnit(Program program, double[] unit) {
        long exponents = 0;
        int count = 0;
        double largest = 0;
        for (int j = 0; j < program.columns; j++) {
            double size = Math.abs(program.cost[j]) * unit[j];
            if (size > 0) {
                exponents += Math.getExponent(size);
                count++;
                largest = size > largest ? size : largest;
            }
        }
        if (count == 0) {
            return 1;
        }
        double typical = Math.scalb(1.0, (int) (exponents / count));
        return powerOfTwo(Math.max(typical, largest / LARGEST_COST));
    }

    private static SparseMatrix scaledWithLogicals(SparseMatrix a, double[] rowFactor, double[] columnFactor) {
        int size = a.nonzeros();
        int[] start = Arrays.copyOf(a.start, a.columns + a.rows + 1);
        int[] index = Arrays.copyOf(a.index, size + a.rows);
        double[] value = new double[size + a.rows];
        for (int j = 0; j < a.columns; j++) {
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                value[p] = a.value[p] * rowFactor[index[p]] * columnFactor[j];
            }
        }
        for (int i = 0; i < a.rows; i++) {
            index[size + i] = i;
            value[size + i] = -1;
            start[a.columns + i + 1] = size + i + 1;
        }
        return new SparseMatrix(a.rows, a.columns + a.rows, start, index, value);
    }
}
