package retort.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;

/** Seeded programs of a few rows and columns with small numbers, so that ties, dependent rows and every outcome are common. */
public final class SmallPrograms {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private SmallPrograms() {}

    public static LinearProgram of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LinearProgram.Builder program = LinearProgram.builder()
                .sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .objectiveConstant(random.nextInt(-2, 3));
        // Most limits admit this point, or nearly every program would be infeasible.
        double[] point =
                random.ints(random.nextInt(1, 6), 0, 4).asDoubleStream().toArray();
        for (int j = 0; j < point.length; j++) {
            point[j] = random.nextInt(4) == 0 ? 0 - point[j] : point[j];
            double[] bounds =
                    point[j] >= 0 && random.nextBoolean() ? new double[] {0, INFINITY} : around(point[j], random);
            program.addColumn("x" + j, random.nextInt(-6, 7) / 2.0, bounds[0], bounds[1]);
        }
        for (int i = random.nextInt(6); i > 0; i--) {
            int row = program.addRow("r" + i, 0, 0);
            double activity = random.nextInt(8) == 0 ? random.nextInt(-9, 10) : 0;
            for (int j = 0; j < point.length; j++) {
                double coefficient = random.nextInt(3) == 0 ? 0 : random.nextInt(-6, 7) / 2.0;
                program.coefficient(row, j, coefficient);
                activity += coefficient * point[j];
            }
            double[] limits = around(activity, random);
            program.rowBounds(row, limits[0], limits[1]);
        }
        return program.build();
    }

    private static double[] around(double value, SplittableRandom random) {
        return new double[] {
            random.nextInt(3) == 0 ? -INFINITY : value - random.nextInt(3),
            random.nextInt(3) == 0 ? INFINITY : value + random.nextInt(3)
        };
    }

    /** The optimum by the production solver: NaN if infeasible, and infinite if unbounded. */
    public static double optimum(LinearProgram program) {
        LpResult result = new LpSolver().solve(program);
        assertThat(result).isNotInstanceOf(LpResult.Stopped.class);
        if (result instanceof LpResult.Optimal optimal) {
            return optimal.objective();
        }
        return result instanceof LpResult.Infeasible
                ? Double.NaN
                : program.sense() == Sense.MAXIMIZE ? INFINITY : -INFINITY;
    }

    /** These programs are small and well scaled, so only rounding separates two right answers. */
    public static void assertSame(double actual, double expected) {
        if (Double.isFinite(expected)) {
            assertThat(actual).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
        } else {
            assertThat(Double.toString(actual)).isEqualTo(Double.toString(expected));
        }
    }
}
