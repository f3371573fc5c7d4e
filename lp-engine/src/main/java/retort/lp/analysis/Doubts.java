package retort.lp.analysis;

import retort.lp.sparse.Program;
import retort.lp.sparse.Vertex;

/**
 * Finds the optima that pass their check only because it takes numbers far below 1 for zero. That is right for rounding errors.
 * But where a program's own numbers are far apart, a reduced cost of 1e-11 can be real, and worth much over a step of 1e12.
 */
public final class Doubts {
    /** Evidence that holds to this share of its terms leaves no doubt. */
    public static final double SHARE = 1e-11;

    private Doubts() {}

    /** The size of the program's largest number over that of its smallest, with 1 among them and without 0 and ∞. */
    public static double spread(Program program) {
        return spread(program.matrix.value, program.cost, program.lower, program.upper);
    }

    /** The same for some of its numbers. */
    public static double spread(double[]... groups) {
        double least = 1;
        double most = 1;
        for (double[] numbers : groups) {
            for (double number : numbers) {
                double size = Math.abs(number);
                if (size > 0 && size < Double.POSITIVE_INFINITY) {
                    least = Math.min(least, size);
                    most = Math.max(most, size);
                }
            }
        }
        return most / least;
    }

    /**
     * Whether a violation exceeds {@link #SHARE} of the terms that it was summed from, however small those are. If none does, the
     * vertex is an exact optimum of a program whose numbers differ by about that share (Oettli and Prager 1964).
     */
    public static boolean leansOnSmallness(Program program, Vertex vertex) {
        // Not 0, which would make 0/0 of a row without terms.
        double floor = Double.MIN_NORMAL;
        return !(Optimality.primalResidual(program, vertex.value, floor) <= SHARE
                && Optimality.dualResidual(program, vertex, floor) <= SHARE);
    }
}
