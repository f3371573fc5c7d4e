package retort.lp.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.lp.simplex.Budget;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/** The checks are given wrong answers here, which the solver never gives them in the other tests. */
class EvidenceTest {
    /** Min cost·x with x ≥ 0 and three rows, each of which is x itself: x ≥ 2, x ≤ most and x ≥ 1. */
    private static Program program(double cost, double most) {
        return new Program(
                new SparseMatrix(3, 1, new int[] {0, 3}, new int[] {0, 1, 2}, new double[] {1, 1, 1}),
                new double[] {cost},
                new double[] {0, 2, NEGATIVE_INFINITY, 1},
                new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY, most, POSITIVE_INFINITY});
    }

    @Test
    void residualsShowAViolatedRowAndAWrongDual() {
        Program program = program(1, 5);
        assertThat(Optimality.primalResidual(program, new double[] {2, 2, 2, 2}))
                .isZero();
        assertThat(Optimality.primalResidual(program, new double[] {1, 1, 1, 1}))
                .isEqualTo(0.5);

        byte[] atTheWrongEnd = {Status.BASIC, Status.BASIC, Status.AT_UPPER, Status.BASIC};
        Vertex worst = new Vertex(atTheWrongEnd, new double[] {5, 5, 5, 5}, new double[] {0, 0, 1, 0});
        assertThat(Optimality.dualResidual(program, worst)).isEqualTo(0.5);
    }

    @Test
    void multipliersProveNothingAboutAFeasibleProgram() {
        double[] multiplier = {1, -1, 0};
        assertThat(Farkas.check(program(1, 1.5), multiplier, 1e-7)).isNotNull();
        assertThat(Farkas.check(program(1, 2), multiplier, 1e-7)).isNull();
        assertThat(Farkas.check(program(1, 1.5), new double[] {1, 0, 0}, 1e-7)).isNull();
    }

    /** a·x ≥ 1 with x ≥ 0 is feasible for any a > 0, and a·x ≤ 1 ends every ray. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void termsThatOverflowOrUnderflowHaveNotCancelled(double a) {
        SparseMatrix matrix = new SparseMatrix(1, 1, new int[] {0, 1}, new int[] {0}, new double[] {a});
        double[] cost = {-1};
        Program atLeast =
                new Program(matrix, cost, new double[] {0, 1}, new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY});
        Program atMost =
                new Program(matrix, cost, new double[] {0, NEGATIVE_INFINITY}, new double[] {POSITIVE_INFINITY, 1});
        assertThat(Farkas.check(atLeast, new double[] {a}, 1e-7)).isNull();
        assertThat(Rays.isImproving(atMost, new double[] {a}, 1e-7)).isFalse();
    }

    @Test
    void aRayMustImproveAndMeetNoLimit() {
        double[] up = {1};
        assertThat(Rays.isImproving(program(-1, POSITIVE_INFINITY), up, 1e-7)).isTrue();
        assertThat(Rays.isImproving(program(-1, 5), up, 1e-7)).isFalse();
        assertThat(Rays.isImproving(program(0, POSITIVE_INFINITY), up, 1e-7)).isFalse();
    }

    @Test
    void aRowThatOnlyRoundingPutInAProofLeavesTheConflict() {
        Program program = program(1, 1.5);
        Farkas noisy = Farkas.check(program, new double[] {1, -1 - 1e-9, 1e-9}, 1e-7);
        ConflictSearch search = new ConflictSearch(program, noisy, k -> 1, 1e-7, new Budget(Duration.ofDays(1), 100));
        assertThat(search.isIrreducible()).isTrue();
        assertThat(search.proof().weight).containsExactly(0, 1, -1, 0);
    }
}
