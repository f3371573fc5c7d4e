package retort.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Degenerate, rank-deficient and badly scaled programs whose kind of answer is known, each verified by its certificate. */
class RandomProgramsTest {
    private final LpSolver solver = new LpSolver();

    @Property(tries = 400, seed = "1")
    void findsThePlantedOptimum(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 120) int size, @ForAll @IntRange(max = 4) int decades) {
        RandomPrograms programs = new RandomPrograms(seed, size);
        RandomPrograms.Planted planted = programs.optimal();
        LinearProgram program = programs.rescaled(planted.program(), decades);
        LpResult.Optimal optimal = (LpResult.Optimal) solver.solve(program);
        Certificates.verify(program, optimal);
        // The terms of the objective are whole numbers below 1000, whatever the units.
        assertThat(optimal.objective()).isCloseTo(planted.objective(), within(1e-6));
    }

    @Property(tries = 150, seed = "2")
    void provesInfeasibility(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int size, @ForAll @IntRange(max = 3) int decades) {
        RandomPrograms programs = new RandomPrograms(seed, size);
        LinearProgram program = programs.rescaled(programs.infeasible(), decades);
        LpResult result = solver.solve(program);
        assertThat(result).isInstanceOf(LpResult.Infeasible.class);
        Certificates.verify(program, result);
    }

    @Property(tries = 150, seed = "3")
    void provesUnboundedness(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int size, @ForAll @IntRange(max = 3) int decades) {
        RandomPrograms programs = new RandomPrograms(seed, size);
        LinearProgram program = programs.rescaled(programs.unbounded(), decades);
        LpResult result = solver.solve(program);
        assertThat(result).isInstanceOf(LpResult.Unbounded.class);
        Certificates.verify(program, result);
    }

    @Property(tries = 80, seed = "4")
    void aConflictIsInfeasibleAndNeedsEveryMember(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
        LinearProgram program = new RandomPrograms(seed, size).infeasible();
        Conflict conflict = ((LpResult.Infeasible) solver.solve(program)).conflict();
        assertThat(conflict.irreducible()).isTrue();
        assertThat(solveOnly(program, conflict.members())).isInstanceOf(LpResult.Infeasible.class);
        for (Conflict.Member dropped : conflict.members()) {
            List<Conflict.Member> rest =
                    conflict.members().stream().filter(m -> !m.equals(dropped)).toList();
            assertThat(solveOnly(program, rest)).isInstanceOf(LpResult.Optimal.class);
        }
    }

    /** Keeps both limits of a member that is a row, as a reader of the conflict's names would. */
    private LpResult solveOnly(LinearProgram program, List<Conflict.Member> members) {
        LinearProgram.Builder builder = program.toBuilder();
        for (int i = 0; i < program.rowCount(); i++) {
            Variable row = Variable.row(i);
            if (members.stream().noneMatch(member -> member.variable().equals(row))) {
                builder.rowBounds(i, NEGATIVE_INFINITY, POSITIVE_INFINITY);
            }
        }
        for (int j = 0; j < program.columnCount(); j++) {
            boolean lower = members.contains(new Conflict.Member(Variable.column(j), false));
            boolean upper = members.contains(new Conflict.Member(Variable.column(j), true));
            builder.cost(j, 0)
                    .columnBounds(
                            j,
                            lower ? program.columnLower(j) : NEGATIVE_INFINITY,
                            upper ? program.columnUpper(j) : POSITIVE_INFINITY);
        }
        LinearProgram part = builder.build();
        LpResult result = solver.solve(part);
        Certificates.verify(part, result);
        return result;
    }

    @Property(tries = 300, seed = "5")
    void aWarmStartAfterAnyChangeGivesAProvedAnswer(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int size, @ForAll @IntRange(max = 5) int change) {
        LinearProgram program = new RandomPrograms(seed, size).optimal().program();
        Basis basis = ((LpResult.Optimal) solver.solve(program)).solution().basis();
        assertThat(solver.solve(program, basis).iterations()).isZero();

        Random random = new Random(seed);
        int i = random.nextInt(program.rowCount());
        int j = random.nextInt(program.columnCount());
        double amount = random.nextInt(9) - 4;
        LinearProgram.Builder builder = program.toBuilder();
        switch (change) {
            case 0 -> builder.rowBounds(i, program.rowLower(i) + amount, program.rowUpper(i) + amount);
            case 1 -> builder.cost(j, 5 * amount);
            case 2 -> builder.columnBounds(j, amount, POSITIVE_INFINITY);
            case 3 -> builder.coefficient(i, j, amount);
            case 4 -> builder.coefficient(builder.addRow(null, amount, amount + 1), j, 1);
            default -> builder.coefficient(i, builder.addColumn(null, amount, 0, 10), 2);
        }
        LinearProgram changed = builder.build();
        Certificates.verify(changed, solver.solve(changed, basis));
    }

    @Property(tries = 100, seed = "6")
    void anyListOfStatusesWillDoAsAStart(
            @ForAll long seed, @ForAll List<BasisStatus> columns, @ForAll List<BasisStatus> rows) {
        RandomPrograms.Planted planted = new RandomPrograms(seed, 30).optimal();
        LpResult result = solver.solve(planted.program(), new Basis(columns, rows));
        assertThat(((LpResult.Optimal) result).objective()).isCloseTo(planted.objective(), within(1e-6));
    }
}
