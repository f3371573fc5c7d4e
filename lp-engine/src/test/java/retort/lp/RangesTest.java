package retort.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RangesTest {
    /** Far above the solver's tolerance, and far below the distance between two changes of basis. */
    private static final double NUDGE = 1e-5;

    private final LpSolver solver = new LpSolver();

    private Solution solve(LinearProgram program) {
        return ((LpResult.Optimal) solver.solve(program)).solution();
    }

    @Property(tries = 40, seed = "1")
    void theBasisHoldsJustInsideACostRangeAndTheNamedVariableMovesJustOutside(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        LinearProgram program = new RandomPrograms(seed, size).withoutTies();
        Solution solution = solve(program);
        Ranges ranges = solution.ranges();
        for (int j = 0; j < program.columnCount(); j++) {
            int column = j;
            verify(
                    solution,
                    ranges.cost(Variable.column(j)),
                    cost -> program.toBuilder().cost(column, cost).build());
        }
    }

    @Property(tries = 40, seed = "2")
    void theBasisHoldsJustInsideARightHandSideRangeAndTheNamedVariableLeavesJustOutside(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        LinearProgram program = new RandomPrograms(seed, size).withoutTies();
        Solution solution = solve(program);
        Ranges ranges = solution.ranges();
        for (int i = 0; i < program.rowCount(); i++) {
            int row = i;
            verify(
                    solution,
                    ranges.rightHandSide(i),
                    limit -> program.toBuilder()
                            .rowBounds(row, NEGATIVE_INFINITY, limit)
                            .build());
        }
    }

    private void verify(Solution solution, Range range, DoubleFunction<LinearProgram> changed) {
        for (int outward = -1; outward <= 1; outward += 2) {
            Range.End end = outward < 0 ? range.lower() : range.upper();
            if (Double.isInfinite(end.value())) {
                assertThat(end.limiting()).isNull();
                assertThat(solve(changed.apply(outward * 1e6)).basis()).isEqualTo(solution.basis());
                continue;
            }
            assertThat(solve(changed.apply(end.value() - outward * NUDGE)).basis())
                    .isEqualTo(solution.basis());
            LpResult atEnd = solver.solve(changed.apply(end.value()));
            assertThat(((LpResult.Optimal) atEnd).objective()).isCloseTo(end.objective(), within(1e-7));
            LpResult outside = solver.solve(changed.apply(end.value() + outward * NUDGE));
            if (outside instanceof LpResult.Optimal optimal) {
                assertThat(status(optimal.solution(), end.limiting())).isNotEqualTo(status(solution, end.limiting()));
            } else {
                assertThat(outside).isInstanceOf(LpResult.Infeasible.class);
            }
        }
    }

    private static BasisStatus status(Solution solution, Variable variable) {
        return variable.isRow() ? solution.rowStatus(variable.index()) : solution.columnStatus(variable.index());
    }

    /** Worked by hand: the basis is [4 2; 2 5], whose inverse is [5 −2; −2 4]/16. */
    @Test
    void twoProductsOnTwoUnits() {
        Solution solution = solve(LpSolverTest.maximize(new double[] {3, 4}, new double[][] {{4, 2, 80}, {2, 5, 120}}));
        assertThat(solution.dual(0)).isCloseTo(7 / 16.0, within(1e-14));
        Range cost = solution.ranges().cost(Variable.column(0));
        assertThat(cost.lower().value()).isCloseTo(1.6, within(1e-13));
        assertThat(cost.lower().limiting()).isEqualTo(Variable.row(0));
        assertThat(cost.upper().value()).isCloseTo(8, within(1e-13));
        assertThat(cost.upper().activity()).isCloseTo(20, within(1e-13));
        Range limit = solution.ranges().rightHandSide(0);
        assertThat(limit.lower().value()).isCloseTo(48, within(1e-12));
        assertThat(limit.lower().limiting()).isEqualTo(Variable.column(0));
        assertThat(limit.upper().value()).isCloseTo(240, within(1e-12));
        assertThat(limit.upper().objective()).isCloseTo(180, within(1e-12));
    }

    @Test
    void oneLimitOfARangedRowStopsAtTheOther() {
        LinearProgram.Builder builder = LinearProgram.builder().sense(Sense.MAXIMIZE);
        builder.coefficient(builder.addRow("r", 3, 5), builder.addColumn("x", 1, 0, POSITIVE_INFINITY), 1);
        Ranges ranges = solve(builder.build()).ranges();
        assertThat(ranges.rightHandSide(0).lower().value()).isEqualTo(3);
        assertThat(ranges.activity(Variable.row(0)).lower().value()).isZero();
    }
}
