package retort.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Verifies a result by its evidence, through the public API and with none of the solver's code. */
final class Certificates {
    /** The solver's documented tolerance. */
    private static final double TOLERANCE = 1e-7;

    private record Sum(double value, double size) {
        static Sum of(Terms terms, IntToDoubleFunction factor) {
            double value = 0;
            double size = 0;
            for (int k = 0; k < terms.size(); k++) {
                double term = terms.value(k) * factor.applyAsDouble(terms.index(k));
                value += term;
                size += Math.abs(term);
            }
            return new Sum(value, size);
        }

        /** The value, or 0 if the terms cancel. */
        double significant() {
            return Math.abs(value) <= TOLERANCE * size ? 0 : value;
        }
    }

    private Certificates() {}

    static void verify(LinearProgram program, LpResult result) {
        if (result instanceof LpResult.Optimal optimal) {
            verifyOptimum(program, optimal.solution());
        } else if (result instanceof LpResult.Infeasible infeasible) {
            verifyFarkas(program, infeasible);
        } else {
            assertThat(result).isInstanceOf(LpResult.Unbounded.class);
            verifyRay(program, (LpResult.Unbounded) result);
        }
    }

    private static void verifyFeasible(LinearProgram program, IntToDoubleFunction x) {
        for (int j = 0; j < program.columnCount(); j++) {
            double value = x.applyAsDouble(j);
            double slack = TOLERANCE * (1 + Math.abs(value));
            assertThat(value).isBetween(program.columnLower(j) - slack, program.columnUpper(j) + slack);
        }
        for (int i = 0; i < program.rowCount(); i++) {
            Sum activity = Sum.of(program.row(i), x);
            double slack = TOLERANCE * (1 + activity.size);
            assertThat(activity.value).isBetween(program.rowLower(i) - slack, program.rowUpper(i) + slack);
        }
    }

    /** Feasibility, c = Aᵀy + d, complementary slackness, and a basis of the right size. */
    private static void verifyOptimum(LinearProgram program, Solution solution) {
        verifyFeasible(program, solution::value);
        double sign = program.sense() == Sense.MINIMIZE ? 1 : -1;
        for (int j = 0; j < program.columnCount(); j++) {
            Sum priced = Sum.of(program.column(j), solution::dual);
            double slack = TOLERANCE * (1 + priced.size + Math.abs(program.cost(j)));
            double reducedCost = solution.reducedCost(j);
            assertThat(program.cost(j) - priced.value).isBetween(reducedCost - slack, reducedCost + slack);
            if (Math.abs(reducedCost) > slack) {
                double bound = sign * reducedCost > 0 ? program.columnLower(j) : program.columnUpper(j);
                assertThat(solution.value(j) - bound).isZero();
            }
        }
        for (int i = 0; i < program.rowCount(); i++) {
            if (Math.abs(solution.dual(i)) > 2 * TOLERANCE) {
                Sum activity = Sum.of(program.row(i), solution::value);
                double limit = sign * solution.dual(i) > 0 ? program.rowLower(i) : program.rowUpper(i);
                assertThat(Math.abs(activity.value - limit)).isLessThan(TOLERANCE * (1 + activity.size));
            }
        }
        long basic = solution.basis().columns().stream()
                        .filter(BasisStatus.BASIC::equals)
                        .count()
                + solution.basis().rows().stream()
                        .filter(BasisStatus.BASIC::equals)
                        .count();
        assertThat(basic).isEqualTo(program.rowCount());
    }

    private static void verifyFarkas(LinearProgram program, LpResult.Infeasible infeasible) {
        double demanded = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            double y = infeasible.farkas().get(i);
            demanded += y == 0 ? 0 : y * (y > 0 ? program.rowLower(i) : program.rowUpper(i));
        }
        double reachable = 0;
        for (int j = 0; j < program.columnCount(); j++) {
            double z = Sum.of(program.column(j), infeasible.farkas()::get).significant();
            reachable += z == 0 ? 0 : z * (z > 0 ? program.columnUpper(j) : program.columnLower(j));
        }
        assertThat(reachable).isLessThan(demanded);
    }

    private static void verifyRay(LinearProgram program, LpResult.Unbounded unbounded) {
        verifyFeasible(program, unbounded.point()::get);
        for (int j = 0; j < program.columnCount(); j++) {
            assertOpen(unbounded.ray().get(j), program.columnLower(j), program.columnUpper(j));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            assertOpen(
                    Sum.of(program.row(i), unbounded.ray()::get).significant(),
                    program.rowLower(i),
                    program.rowUpper(i));
        }
        double slope = IntStream.range(0, program.columnCount())
                .mapToDouble(j -> program.cost(j) * unbounded.ray().get(j))
                .sum();
        assertThat(program.sense() == Sense.MINIMIZE ? slope : -slope).isNegative();
    }

    private static void assertOpen(double rate, double lower, double upper) {
        if (rate != 0) {
            assertThat(rate > 0 ? upper : lower).isInfinite();
        }
    }
}
