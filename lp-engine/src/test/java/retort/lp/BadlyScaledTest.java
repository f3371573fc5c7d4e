package retort.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import retort.lp.tableau.TableauMethod;
import retort.lp.tableau.Working;

/** Programs whose numbers are so far apart that no choice of units brings them all near 1. */
class BadlyScaledTest {
    private final LpSolver solver = new LpSolver();

    /** The reference is the teaching method, which works in fractions and shares no code with the solver. */
    @Property(tries = 1500, seed = "7")
    void verdictsAgreeWithExactFractions(@ForAll long seed, @ForAll @IntRange(min = 6, max = 20) int decades) {
        LinearProgram program = withStrayMagnitudes(new SplittableRandom(seed), decades);
        Working exact = new TableauMethod(TableauMethod.Start.TWO_PHASE, TableauMethod.Rule.BLAND, 1000).solve(program);
        LpResult result = solver.solve(program);
        // This is all that is asked where no point is feasible, since one may be within the tolerance.
        Certificates.verify(program, result);
        if (exact.outcome() == Working.Outcome.UNBOUNDED) {
            assertThat(result).isInstanceOf(LpResult.Unbounded.class);
        } else if (exact.outcome() == Working.Outcome.OPTIMAL) {
            LpResult.Optimal optimal = (LpResult.Optimal) result;
            double terms = 0;
            for (int j = 0; j < program.columnCount(); j++) {
                terms += Math.abs(program.cost(j) * optimal.solution().value(j));
            }
            assertThat(optimal.objective())
                    .isCloseTo(exact.last().vertex().objective().doubleValue(), within(1e-7 * terms + 1e-300));
        }
    }

    private static LinearProgram withStrayMagnitudes(SplittableRandom random, int decades) {
        DoubleSupplier number = () -> Double.parseDouble((random.nextBoolean() ? "-" : "") + random.nextInt(1, 10) + "e"
                + (random.nextInt(3) == 0 ? random.nextInt(-decades, decades + 1) : 0));
        LinearProgram.Builder builder = LinearProgram.builder();
        for (int j = random.nextInt(1, 6); j > 0; j--) {
            double upper = random.nextBoolean() ? POSITIVE_INFINITY : Math.abs(number.getAsDouble());
            builder.addColumn(null, number.getAsDouble(), 0, upper);
        }
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            int row = builder.addRow(null, NEGATIVE_INFINITY, number.getAsDouble());
            for (int j = 0; j < builder.columnCount(); j++) {
                builder.coefficient(row, j, random.nextInt(3) == 0 ? 0 : number.getAsDouble());
            }
        }
        return builder.build();
    }

    /** 7e6·x ≤ −0.003 has no x ≥ 0, although x = −4e-10 is within any usual tolerance of that bound. */
    @Test
    void aHugeCoefficientCannotMagnifyTheToleranceOnABound() {
        LinearProgram program =
                LpSolverTest.maximize(new double[] {1}, new double[][] {{7e6, -0.003}, {-7, 8}, {-1, 9}});
        assertThat(solver.solve(program)).isInstanceOf(LpResult.Infeasible.class);
    }

    /** Max 1e-9·y − 6e9·x with x ≤ 1 and y ≤ 1e12 is 1000, and stays at that basis until y's cost falls to 0. */
    @Test
    void aTinyCostCountsOverALongStep() {
        LpResult.Optimal optimal = (LpResult.Optimal) solver.solve(tinyCostAndLongStep());
        assertThat(optimal.objective()).isCloseTo(1000, withinPercentage(1e-10));
        assertThat(optimal.solution().toleranceSensitive()).isFalse();
        Range costs = optimal.solution().ranges().cost(Variable.column(1));
        assertThat(costs.lower().value()).isCloseTo(0, within(1e-24));
        assertThat(costs.upper().value()).isInfinite();
    }

    /** With x + 1e-20·y ≤ 1 and x + y ≤ 2, x stays at 1 − 1e-20·y ≥ 0 until the second limit reaches 1e20. */
    @Test
    void aRateAsSmallAsARoundingErrorStillEndsARange() {
        LinearProgram program = LpSolverTest.maximize(new double[] {2, 1}, new double[][] {{1, 1e-20, 1}, {1, 1, 2}});
        Ranges ranges = ((LpResult.Optimal) solver.solve(program)).solution().ranges();
        assertThat(ranges.rightHandSide(1).upper().value()).isCloseTo(1e20, withinPercentage(1e-10));
    }

    @Test
    void aProgramTooLargeToSolveExactlyIsRightOrSaysThatItMayNotBe() {
        LinearProgram.Builder padded = tinyCostAndLongStep().toBuilder();
        for (int k = 0; k < 60; k++) {
            padded.coefficient(padded.addRow(null, 0, 2), padded.addColumn(null, 0, 0, 1), 1);
        }
        LpResult.Optimal optimal = (LpResult.Optimal) solver.solve(padded.build());
        assertThat(optimal.solution().toleranceSensitive()).isEqualTo(Math.abs(optimal.objective() - 1000) > 1e-6);
    }

    private static LinearProgram tinyCostAndLongStep() {
        return LpSolverTest.maximize(new double[] {-6e9, 1e-9}, new double[][] {{1, 0, 1}, {0, 1, 1e12}});
    }
}
