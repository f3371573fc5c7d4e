package retort.lp.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Findings;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Rates;
import retort.lp.sparse.Entries;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/**
 * The bounded primal simplex method on an {@link IntegerTableau}. After a step of length 0 it goes by the least-index rule,
 * which cannot cycle (Bland 1977).
 *
 * <p>While a basic variable is outside its bounds, the first such is driven toward them, and those inside stay inside. A proof of
 * infeasibility is therefore one row of the tableau, which makes its conflict irreducible. Answers are rounded as they leave.
 */
public final class ExactSimplex implements Findings, Rates {
    /** A few seconds' worth. It bounds work and not time, so that answers repeat. */
    private static final double MOST_WORK = 5e8;

    /** The work of looking at one entry. */
    private static final double SCAN_WORK = 20;

    /** Enough digits that rounding twice is as good as rounding once. */
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    /** A step of length room / rate, which ends when a variable reaches a bound. Its row is −1 if it is the one that enters. */
    private record Block(BigDecimal room, BigDecimal rate, int variable, int row, boolean atUpper) {
        boolean comesBefore(Block other) {
            int order = room.multiply(other.rate).compareTo(other.room.multiply(rate));
            return order < 0 || (order == 0 && variable < other.variable);
        }
    }

    private final Program program;
    private final IntegerTableau tableau;
    private final byte[] status;

    /** The row that is being driven and the sign of its wanted change; at the end, those of the proof. */
    private int goalRow;

    private int goalSign;

    /** The column of the tableau that enters; at the end, that of the ray. */
    private int entering;

    private boolean stalled;
    private long scans;

    /** Prepares to solve a program in which no lower bound exceeds its upper one. */
    public ExactSimplex(Program program) {
        this.program = program;
        tableau = new IntegerTableau(program);
        status = new byte[program.variables()];
    }

    /** The exact rates of a basis, or null if it is singular or the work is too much. */
    public static @Nullable Rates ratesOf(Program program, byte[] basis) {
        ExactSimplex exact = new ExactSimplex(program);
        exact.adopt(basis, new Budget(ChronoUnit.FOREVER.getDuration(), Long.MAX_VALUE));
        return Arrays.equals(exact.status, basis) ? exact : null;
    }

    /** Solves from the given status of each variable, as far as those make a basis. It is STUCK if the work is too much. */
    public Outcome solve(byte[] start, Budget budget) {
        adopt(start, budget);
        while (canGoOn(budget)) {
            scans++;
            BigDecimal[] values = new BigDecimal[program.rows];
            Arrays.setAll(values, this::basicValue);
            chooseGoal(values);
            entering = improvingColumn();
            if (entering < 0) {
                return goalRow == tableau.objectiveRow ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
            }
            Block block = ratioTest(values);
            if (block == null) {
                return Outcome.UNBOUNDED;
            }
            if (block.row >= 0) {
                status[tableau.nonbasic[entering]] = Status.BASIC;
                tableau.pivot(block.row, entering);
            }
            setNonbasic(block.variable, block.atUpper);
            stalled = block.room.signum() == 0;
            budget.countIteration();
        }
        return budget.isSpent() ? Outcome.OUT_OF_BUDGET : Outcome.STUCK;
    }

    /** An iteration scans the tableau even when it only moves a variable to its other bound. */
    private boolean canGoOn(Budget budget) {
        double entries = (program.rows + 1.0) * (program.columns + 1);
        return !budget.isSpent() && tableau.work() + SCAN_WORK * entries * scans < MOST_WORK;
    }

    private void adopt(byte[] start, Budget budget) {
        for (int j = 0; j < program.columns && canGoOn(budget); j++) {
            for (int i = 0; i < program.rows && start[j] == Status.BASIC; i++) {
                if (start[tableau.basic[i]] != Status.BASIC && tableau.sign(i, j) != 0) {
                    tableau.pivot(i, j);
                    break;
                }
            }
        }
        for (int k : tableau.nonbasic) {
            setNonbasic(k, start[k] == Status.AT_UPPER);
        }
    }

    private void setNonbasic(int k, boolean preferUpper) {
        status[k] = Status.nonbasic(program.lower[k], program.upper[k], preferUpper);
    }

    private double nonbasicValue(int k) {
        return Status.value(status[k], program.lower[k], program.upper[k]);
    }

    /** A value of variable k, in the tableau's units. */
    private BigDecimal exact(int k, double value) {
        return Decimals.of(value).multiply(tableau.factor(k));
    }

    /** The value of a row's variable, times the tableau's denominator. */
    private BigDecimal basicValue(int row) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int j = 0; j < program.columns; j++) {
            int k = tableau.nonbasic[j];
            if (tableau.sign(row, j) != 0 && nonbasicValue(k) != 0) {
                sum = sum.add(tableau.entry(row, j).multiply(exact(k, nonbasicValue(k))));
            }
        }
        return sum;
    }

    /** How far variable k is inside its bound on one side (1 for the upper), as {@link #basicValue} counts, or null if it has none. */
    private @Nullable BigDecimal room(int k, BigDecimal value, int side) {
        double bound = side > 0 ? program.upper[k] : program.lower[k];
        if (Double.isInfinite(bound)) {
            return null;
        }
        BigDecimal rise = exact(k, bound).multiply(tableau.denominator()).subtract(value);
        return side > 0 ? rise : rise.negate();
    }

    private boolean isBeyond(int k, BigDecimal value, int side) {
        BigDecimal room = room(k, value, side);
        return room != null && room.signum() < 0;
    }

    private void chooseGoal(BigDecimal[] values) {
        goalRow = tableau.objectiveRow;
        goalSign = -1;
        for (int i = 0; i < program.rows; i++) {
            int k = tableau.basic[i];
            boolean below = isBeyond(k, values[i], -1);
            if (k < tableau.basic[goalRow] && (below || isBeyond(k, values[i], 1))) {
                goalRow = i;
                goalSign = below ? 1 : -1;
            }
        }
    }

    /** The way that a column's variable has to move to serve the goal: 1, −1 or 0. */
    private int direction(int column) {
        return goalSign * tableau.sign(goalRow, column);
    }

    private int improvingColumn() {
        Comparator<Integer> first = Comparator.comparingInt(j -> tableau.nonbasic[j]);
        Comparator<Integer> steepest =
                Comparator.comparing(j -> scaledRate(goalRow, j).abs().negate());
        return IntStream.range(0, program.columns)
                .filter(j -> Status.dualViolation(status[tableau.nonbasic[j]], -direction(j)) > 0)
                .boxed()
                .min(stalled ? first : steepest)
                .orElse(-1);
    }

    private @Nullable Block ratioTest(BigDecimal[] values) {
        int k = tableau.nonbasic[entering];
        int way = direction(entering);
        BigDecimal span = room(k, exact(k, nonbasicValue(k)).multiply(tableau.denominator()), way);
        Block first = span == null ? null : new Block(span, tableau.denominator(), k, -1, way > 0);
        for (int i = 0; i < program.rows; i++) {
            int moves = way * tableau.sign(i, entering);
            // The goal stops at the bound that it comes in by. The others stop at the bound ahead, unless they are past
            // it.
            int side = i == goalRow ? -moves : moves;
            BigDecimal room = moves == 0 ? null : room(tableau.basic[i], values[i], side);
            if (room != null && (i == goalRow || room.signum() >= 0)) {
                Block block = new Block(room.abs(), tableau.entry(i, entering).abs(), tableau.basic[i], i, side > 0);
                first = first == null || block.comesBefore(first) ? block : first;
            }
        }
        return first;
    }

    @Override
    public Vertex vertex() {
        double[] reducedCost = new double[status.length];
        for (int j = 0; j < program.columns; j++) {
            reducedCost[tableau.nonbasic[j]] = rate(tableau.objectiveRow, j).doubleValue();
        }
        return new Vertex(status.clone(), feasiblePoint(), reducedCost);
    }

    @Override
    public double[] feasiblePoint() {
        double[] point = new double[status.length];
        for (int k : tableau.nonbasic) {
            point[k] = nonbasicValue(k);
        }
        for (int i = 0; i < program.rows; i++) {
            point[tableau.basic[i]] = perUnit(basicValue(i), i).doubleValue();
        }
        return point;
    }

    /** After INFEASIBLE: for each variable, 1 if the proof uses its lower bound, −1 if its upper bound, and otherwise 0. */
    public double[] boundsInProof() {
        return Arrays.stream(proof()).mapToDouble(BigDecimal::signum).toArray();
    }

    @Override
    public double[] farkas() {
        return normalized(Arrays.copyOfRange(proof(), program.columns, status.length));
    }

    private BigDecimal[] proof() {
        BigDecimal[] weight = zeros();
        weight[tableau.basic[goalRow]] = BigDecimal.valueOf(goalSign);
        for (int j = 0; j < program.columns; j++) {
            weight[tableau.nonbasic[j]] = rate(goalRow, j).multiply(BigDecimal.valueOf(-goalSign));
        }
        return weight;
    }

    @Override
    public double[] ray() {
        BigDecimal[] ray = zeros();
        BigDecimal way = BigDecimal.valueOf(direction(entering));
        ray[tableau.nonbasic[entering]] = way;
        for (int i = 0; i < program.rows; i++) {
            ray[tableau.basic[i]] = rate(i, entering).multiply(way);
        }
        return normalized(Arrays.copyOf(ray, program.columns));
    }

    @Override
    public Entries row(int basic) {
        int row = placeOf(basic, tableau.basic);
        Entries rates = new Entries(program.columns);
        for (int j = 0; j < program.columns; j++) {
            addRate(rates, tableau.nonbasic[j], rate(row, j));
        }
        return rates;
    }

    @Override
    public Entries column(int nonbasic) {
        int column = placeOf(nonbasic, tableau.nonbasic);
        Entries rates = new Entries(program.rows);
        for (int i = 0; i < program.rows; i++) {
            addRate(rates, tableau.basic[i], rate(i, column));
        }
        return rates;
    }

    private static int placeOf(int k, int[] variables) {
        int place = 0;
        while (variables[place] != k) {
            place++;
        }
        return place;
    }

    private static void addRate(Entries rates, int k, BigDecimal rate) {
        if (rate.doubleValue() != 0) {
            rates.add(k, rate.doubleValue());
        }
    }

    /** The rate at which a row's variable follows a column's, in the program's units. */
    private BigDecimal rate(int row, int column) {
        return perUnit(scaledRate(row, column), row);
    }

    private BigDecimal scaledRate(int row, int column) {
        return tableau.entry(row, column).multiply(tableau.factor(tableau.nonbasic[column]));
    }

    private BigDecimal perUnit(BigDecimal sum, int row) {
        return sum.divide(tableau.denominator().multiply(tableau.factor(tableau.basic[row])), DIGITS);
    }

    private BigDecimal[] zeros() {
        BigDecimal[] zeros = new BigDecimal[status.length];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    /** Divides by the largest entry first, since the entries themselves may be beyond the range of a double. */
    private static double[] normalized(BigDecimal[] direction) {
        BigDecimal largest = Arrays.stream(direction)
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return Arrays.stream(direction)
                .mapToDouble(x -> x.divide(largest, DIGITS).doubleValue())
                .toArray();
    }
}
