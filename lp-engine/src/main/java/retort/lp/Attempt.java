package retort.lp;

import org.jspecify.annotations.Nullable;
import retort.lp.presolve.Presolved;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Simplex;
import retort.lp.simplex.Tolerances;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;

/** The ways to run the simplex method, in the order they are tried. The first nearly always gives an answer that checks. */
enum Attempt {
    /** With presolve, and without the huge bounds that stand for "no limit" in many models and swamp all other digits. */
    QUICK,
    /** This and the next two go on from the basis that the attempt before ended with. */
    WITH_EVERY_BOUND,
    TIGHTER,
    TIGHTER_UNSCALED,
    /** This and the rest start from nothing, in case that basis is the trouble. */
    TIGHTEST_AFRESH,
    LENIENT_AFRESH,
    LENIENT_UNSCALED_AFRESH;

    private static final double HUGE = 1e10;

    /** A program with fewer rows is solved sooner than it is reduced. */
    private static final int PRESOLVE_ROWS = 40;

    /** The simplex method's tolerances, given the largest residual that the check allows. */
    Tolerances tolerances(double allowed) {
        return switch (this) {
            case QUICK, WITH_EVERY_BOUND -> Tolerances.strict(allowed);
            case TIGHTER, TIGHTER_UNSCALED -> Tolerances.strict(1e-2 * allowed);
            case TIGHTEST_AFRESH -> Tolerances.strict(1e-4 * allowed);
            case LENIENT_AFRESH, LENIENT_UNSCALED_AFRESH -> Tolerances.lenient(allowed);
        };
    }

    /**
     * A simplex method that is ready to run.
     *
     * @param basis the caller's basis, or the one that the attempt before ended with
     */
    Simplex prepare(Program program, byte @Nullable [] basis, Budget budget, double allowed) {
        return switch (this) {
            case QUICK -> {
                Program relaxed = withoutHugeBounds(program, basis);
                yield new Simplex(relaxed, basis != null ? basis : presolvedBasis(relaxed, budget, allowed), true);
            }
            case WITH_EVERY_BOUND, TIGHTER -> new Simplex(program, basis, true);
            case TIGHTER_UNSCALED -> new Simplex(program, basis, false);
            case TIGHTEST_AFRESH, LENIENT_AFRESH -> new Simplex(program, null, true);
            case LENIENT_UNSCALED_AFRESH -> new Simplex(program, null, false);
        };
    }

    /** A huge bound is kept if the basis has its variable there. */
    private static Program withoutHugeBounds(Program program, byte @Nullable [] basis) {
        double[] lower = program.lower.clone();
        double[] upper = program.upper.clone();
        for (int k = 0; k < lower.length; k++) {
            byte status = basis == null ? Status.BASIC : basis[k];
            if (lower[k] <= -HUGE && upper[k] > -HUGE && status != Status.AT_LOWER) {
                lower[k] = Double.NEGATIVE_INFINITY;
            }
            if (upper[k] >= HUGE && lower[k] < HUGE && status != Status.AT_UPPER) {
                upper[k] = Double.POSITIVE_INFINITY;
            }
        }
        return new Program(program.matrix, program.cost, lower, upper);
    }

    /** The basis that solving a reduced program leads to, or null if there is no gain in reducing this one. */
    private byte @Nullable [] presolvedBasis(Program program, Budget budget, double allowed) {
        Presolved presolved = program.rows < PRESOLVE_ROWS ? null : Presolved.of(program);
        if (presolved == null) {
            return null;
        }
        Simplex simplex = new Simplex(presolved.reduced(), null, true);
        // However this run ends, its basis is a good start: the run on the whole program gives the verdict.
        simplex.solve(budget, tolerances(allowed));
        return presolved.restoreBasis(simplex.vertex());
    }
}
