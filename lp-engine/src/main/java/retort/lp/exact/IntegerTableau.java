package retort.lp.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * The basic variables as sums of the nonbasic ones: D·xᵢ = Σⱼ Tᵢⱼ·xⱼ, in whole numbers with D > 0. The objective is one more
 * basic variable, in the last row. Every entry is a minor of the first tableau, so a pivot divides exactly and no fraction has to
 * be reduced (Bareiss 1968).
 *
 * <p>A double counts as the shortest decimal that gives it, which is what its author typed. A row's activity is multiplied by
 * the power of ten that makes its coefficients whole.
 */
final class IntegerTableau {
    /** The variable of each row, and of each column. */
    final int[] basic;

    final int[] nonbasic;
    final int objectiveRow;

    private final BigInteger[][] entries;

    /** For each variable and the objective: its value here is its value in the program times 10 to this power. */
    private final int[] decimals;

    private BigInteger denominator = BigInteger.ONE;
    private double work;

    /** The tableau in which the rows' activities are basic. */
    IntegerTableau(Program program) {
        objectiveRow = program.rows;
        basic = new int[program.rows + 1];
        nonbasic = new int[program.columns];
        Arrays.setAll(basic, i -> program.columns + i);
        Arrays.setAll(nonbasic, j -> j);
        decimals = new int[program.variables() + 1];
        entries = new BigInteger[basic.length][];
        SparseMatrix byRows = program.matrix.transpose();
        for (int i = 0; i < program.rows; i++) {
            double[] coefficients = new double[program.columns];
            byRows.addTo(coefficients, i, 1);
            setRow(i, coefficients);
        }
        setRow(objectiveRow, program.cost);
    }

    private void setRow(int row, double[] coefficients) {
        BigDecimal[] typed = Arrays.stream(coefficients).mapToObj(Decimals::of).toArray(BigDecimal[]::new);
        int power = Arrays.stream(typed).mapToInt(BigDecimal::scale).max().orElse(0);
        decimals[basic[row]] = power;
        entries[row] = Arrays.stream(typed)
                .map(x -> x.scaleByPowerOfTen(power).toBigIntegerExact())
                .toArray(BigInteger[]::new);
    }

    BigDecimal entry(int row, int column) {
        return new BigDecimal(entries[row][column]);
    }

    int sign(int row, int column) {
        return entries[row][column].signum();
    }

    BigDecimal denominator() {
        return new BigDecimal(denominator);
    }

    /** The factor that turns variable k's value in the program into its value here. */
    BigDecimal factor(int k) {
        return BigDecimal.ONE.scaleByPowerOfTen(decimals[k]);
    }

    /** Roughly the multiplications of machine words that the pivots so far have taken. */
    double work() {
        return work;
    }

    /** Exchanges the variables of a row and a column, whose entry is not 0. */
    void pivot(int row, int column) {
        BigInteger[] source = entries[row];
        BigInteger pivot = source[column];
        BigInteger divisor = pivot.signum() > 0 ? denominator : denominator.negate();
        for (int i = 0; i < entries.length; i++) {
            if (i != row) {
                eliminate(entries[i], source, column, divisor);
            }
        }
        Arrays.setAll(source, j -> pivot.signum() > 0 ? source[j].negate() : source[j]);
        source[column] = divisor;
        denominator = pivot.abs();
        int leaving = basic[row];
        basic[row] = nonbasic[column];
        nonbasic[column] = leaving;
    }

    private void eliminate(BigInteger[] target, BigInteger[] source, int column, BigInteger divisor) {
        BigInteger multiple = target[column];
        for (int j = 0; j < target.length; j++) {
            if (j != column) {
                target[j] = target[j]
                        .multiply(source[column])
                        .subtract(multiple.multiply(source[j]))
                        .divide(divisor);
                double words = 4 + target[j].bitLength() / 32.0;
                work += words * words;
            }
        }
        target[column] = divisor.signum() > 0 ? multiple : multiple.negate();
    }
}
