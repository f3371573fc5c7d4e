package retort.lp.simplex;

/**
 * What the simplex method takes for zero, in scaled units.
 *
 * @param loose the violation of a bound or of a reduced cost's sign that is allowed on the way, and also at the end where no
 *     pivot can remove it
 * @param tight the violation that is allowed at the end otherwise
 * @param pivot the least size of a pivot, relative to its row of B⁻¹ or its column of the tableau. With nothing larger to limit a
 *     step, the program is called infeasible or unbounded.
 */
public record Tolerances(double loose, double tight, double pivot) {
    /** Below this, a tolerance would have the method chase rounding errors. */
    private static final double TIGHTEST = 1e-13;

    /** Ends a hundred times inside the given tolerance where it can, and takes tiny entries of the tableau seriously. */
    public static Tolerances strict(double tolerance) {
        return new Tolerances(Math.max(TIGHTEST, tolerance), Math.max(TIGHTEST, 1e-2 * tolerance), 1e-11);
    }

    /** For data rounded to a few digits, where entries of the tableau that should be zero are merely tiny. */
    public static Tolerances lenient(double tolerance) {
        return new Tolerances(tolerance, tolerance, 1e-8);
    }
}
