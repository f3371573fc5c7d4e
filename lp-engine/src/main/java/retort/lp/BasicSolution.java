package retort.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import retort.lp.analysis.Optimality;
import retort.lp.sparse.Program;
import retort.lp.sparse.Vertex;

/** An optimal vertex of a minimization, read in the terms of the program as it was stated. Adding 0.0 turns −0 into 0. */
final class BasicSolution implements Solution {
    private static final List<BasisStatus> STATUSES = List.of(BasisStatus.values());

    private final Program program;
    private final Vertex vertex;
    private final Sense sense;
    private final double objective;

    BasicSolution(Program program, Vertex vertex, Sense sense, double objective) {
        this.program = program;
        this.vertex = vertex;
        this.sense = sense;
        this.objective = objective;
    }

    @Override
    public double value(int column) {
        return vertex.value[checked(column)] + 0.0;
    }

    @Override
    public double reducedCost(int column) {
        return sense.sign() * vertex.reducedCost[checked(column)] + 0.0;
    }

    @Override
    public double activity(int row) {
        return vertex.value[logical(row)] + 0.0;
    }

    @Override
    public double slack(int row) {
        int k = logical(row);
        return Math.max(0, Math.min(vertex.value[k] - program.lower[k], program.upper[k] - vertex.value[k]));
    }

    @Override
    public double dual(int row) {
        return sense.sign() * vertex.reducedCost[logical(row)] + 0.0;
    }

    @Override
    public BasisStatus columnStatus(int column) {
        return STATUSES.get(vertex.status[checked(column)]);
    }

    @Override
    public BasisStatus rowStatus(int row) {
        return STATUSES.get(vertex.status[logical(row)]);
    }

    @Override
    public Basis basis() {
        BasisStatus[] columns = new BasisStatus[program.columns];
        BasisStatus[] rows = new BasisStatus[program.rows];
        Arrays.setAll(columns, this::columnStatus);
        Arrays.setAll(rows, this::rowStatus);
        return new Basis(List.of(columns), List.of(rows));
    }

    @Override
    public boolean degenerate() {
        return Optimality.isDegenerate(program, vertex);
    }

    @Override
    public boolean alternativeOptima() {
        return Optimality.isDualDegenerate(program, vertex);
    }

    @Override
    public Ranges ranges() {
        return new BasisRanges(program, vertex, sense, objective);
    }

    private int checked(int column) {
        return Objects.checkIndex(column, program.columns);
    }

    private int logical(int row) {
        return program.columns + Objects.checkIndex(row, program.rows);
    }
}
