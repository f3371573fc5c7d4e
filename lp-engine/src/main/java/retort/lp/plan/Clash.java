package retort.lp.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import retort.lp.Conflict;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;

/**
 * Limits that cannot all hold.
 *
 * @param irreducible whether the rest can hold without any one of them
 */
public record Clash(List<Limit> limits, boolean irreducible) {
    /** Each limit costs a solve, and nobody reads a longer list. */
    private static final int MOST_TRIED = 200;

    public Clash {
        limits = List.copyOf(limits);
    }

    /**
     * The solver's conflict is irreducible among rows, but may lean on a limit where a balance that it left out would do. So
     * each of its limits is dropped in turn, with every balance in force, and stays out if the rest still clash.
     */
    static Clash of(Matrix matrix, LpResult.Infeasible proof, LpSolver solver) {
        Set<Conflict.Member> members = new HashSet<>(proof.conflict().members());
        LinearProgram.Builder program = matrix.program.toBuilder();
        IntStream.range(0, program.columnCount()).forEach(j -> program.cost(j, 0));
        List<Restriction> suspects = new ArrayList<>();
        for (Restriction restriction : matrix.restrictions) {
            if (members.contains(new Conflict.Member(
                    restriction.variable(), restriction.limit().upper()))) {
                suspects.add(restriction);
            } else {
                restriction.move(program, restriction.without());
            }
        }
        if (suspects.size() > Math.min(MOST_TRIED, matrix.affordableSolves())) {
            return new Clash(suspects.stream().map(Restriction::limit).toList(), false);
        }
        LpSolver quick = solver.withConflictTimeLimit(Duration.ZERO);
        List<Limit> needed = new ArrayList<>();
        boolean irreducible = true;
        for (Restriction suspect : suspects) {
            suspect.move(program, suspect.without());
            LpResult result = quick.solve(program.build());
            if (!(result instanceof LpResult.Infeasible)) {
                irreducible &= result instanceof LpResult.Optimal;
                suspect.move(program, suspect.bound(matrix.program));
                needed.add(suspect.limit());
            }
        }
        return new Clash(needed, irreducible);
    }
}
