package retort.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import retort.lp.analysis.Doubts;
import retort.lp.analysis.Optimality;
import retort.lp.simplex.Rates;
import retort.lp.sparse.Program;
import retort.lp.sparse.Vertex;

/**
 * An optimal basic solution. Duals and reduced costs are derivatives of the objective as the program states it. The number of a
 * row or column that the program lacks throws {@link IndexOutOfBoundsException}.
 */
public final class Solution {
    private static final List<BasisStatus> STATUSES = List.of(BasisStatus.values());

    /** With numbers closer together than this, a tolerance seldom hides anything but rounding errors. */
    private static final double WIDE_SPREAD = 1e13;

    private final Program program;
    private final Vertex vertex;
    private final Sense sense;
    private final double objective;
    private final Supplier<Rates> rates;

    /** Reads a vertex of the minimization in the terms of the stated program. Below, adding 0.0 turns −0 into 0. */
    Solution(Program program, Vertex vertex, Sense sense, double objective, Supplier<Rates> rates) {
        this.program = program;
        this.vertex = vertex;
        this.sense = sense;
        this.objective = objective;
        this.rates = rates;
    }

    /** The column's value, which is within its bounds. */
    public double value(int column) {
        return vertex.value[checked(column)] + 0.0;
    }

    /** d(objective)/d(value), which is 0 for a basic column. */
    public double reducedCost(int column) {
        return sense.sign() * vertex.reducedCost[checked(column)] + 0.0;
    }

    /** The row's left-hand side. */
    public double activity(int row) {
        return vertex.value[logical(row)] + 0.0;
    }

    /** The distance from the row's activity to its nearer limit, which is infinite for a row without limits. */
    public double slack(int row) {
        int k = logical(row);
        return Math.max(0, Math.min(vertex.value[k] - program.lower[k], program.upper[k] - vertex.value[k]));
    }

    /** d(objective)/d(right-hand side), the shadow price. */
    public double dual(int row) {
        return sense.sign() * vertex.reducedCost[logical(row)] + 0.0;
    }

    /** Where the column stands in the optimal basis. */
    public BasisStatus columnStatus(int column) {
        return STATUSES.get(vertex.status[checked(column)]);
    }

    /** Where the row's activity stands in the optimal basis. */
    public BasisStatus rowStatus(int row) {
        return STATUSES.get(vertex.status[logical(row)]);
    }

    /** The optimal basis, for a warm start. */
    public Basis basis() {
        BasisStatus[] columns = new BasisStatus[program.columns];
        BasisStatus[] rows = new BasisStatus[program.rows];
        Arrays.setAll(columns, this::columnStatus);
        Arrays.setAll(rows, this::rowStatus);
        return new Basis(List.of(columns), List.of(rows));
    }

    /** Whether a basic variable is at a bound. Then other duals may be optimal too, and a range may end where it starts. */
    public boolean degenerate() {
        return Optimality.isDegenerate(program, vertex);
    }

    /** Whether a variable that is not basic and has room to move has no reduced cost, so that other optima may exist. */
    public boolean alternativeOptima() {
        return Optimality.isDualDegenerate(program, vertex);
    }

    /**
     * Whether the true optimum may be elsewhere, although the residuals are within the tolerance. That takes a program whose
     * numbers span more than 13 decades, and a violation that is tiny but not small beside its own terms.
     */
    public boolean toleranceSensitive() {
        return Doubts.spread(program) > WIDE_SPREAD && Doubts.leansOnSmallness(program, vertex);
    }

    /** Factorizes the basis for sensitivity analysis. Keep the answer to ask it many questions. */
    public Ranges ranges() {
        return new Ranges(program, vertex, sense, objective, rates.get());
    }

    private int checked(int column) {
        return Objects.checkIndex(column, program.columns);
    }

    private int logical(int row) {
        return program.columns + Objects.checkIndex(row, program.rows);
    }
}
