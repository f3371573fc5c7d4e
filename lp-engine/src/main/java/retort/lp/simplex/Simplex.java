package retort.lp.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/**
 * Solves one program by the dual and the primal method in turn, each clearing up the other's shifts, until a basis is optimal
 * for the true costs and bounds. What goes in and comes out is in the program's own units. One thread at a time may use it.
 */
public final class Simplex implements Findings {
    /** Turns of the two methods. Two or three are usual. */
    private static final int TURN_LIMIT = 30;

    /** An entry of a scaled certificate this much smaller than the largest is rounding noise. */
    private static final double NOISE = 1e-13;

    private final Program program;
    private final Scaling scaling;
    private final Iterate iterate;
    /** Whether the basis came from an earlier run, and so is likely to be nearly optimal. */
    private boolean warm;

    private @Nullable PivotRow row;
    private @Nullable DualSimplex dual;
    private @Nullable PrimalSimplex primal;
    private double[] feasiblePoint = new double[0];

    /**
     * Prepares to solve a program in which no lower bound exceeds its upper one.
     *
     * @param start the status of each variable, or null to start from nothing
     * @param scaled whether to work on a scaled copy
     */
    public Simplex(Program program, byte @Nullable [] start, boolean scaled) {
        this.program = program;
        scaling = new Scaling(program, scaled);
        iterate = new Iterate(program, scaling);
        warm = start != null;
        iterate.setBasis(start != null ? start : Crash.basis(iterate));
    }

    /** Changes a variable's bounds for the next {@link #solve}, which goes on from the present basis. */
    public void setBounds(int k, double lower, double upper) {
        iterate.trueLower[k] = lower / scaling.unit[k];
        iterate.trueUpper[k] = upper / scaling.unit[k];
    }

    /** Solves from the present basis. */
    public Outcome solve(Budget budget, Tolerances asked) {
        for (int turn = 0; turn < TURN_LIMIT; turn++) {
            iterate.restoreCosts();
            iterate.restoreBounds();
            iterate.factorize();
            iterate.computeReducedCosts();
            iterate.computeValues();
            // When the methods keep undoing each other's work, they are chasing rounding errors.
            Tolerances tolerances =
                    turn < TURN_LIMIT / 4 ? asked : new Tolerances(asked.loose(), asked.loose(), asked.pivot());
            Outcome outcome;
            if (!isFeasible(tolerances.tight())) {
                outcome = dual().run(budget, tolerances, !warm);
            } else if (!isDualFeasible(tolerances.tight())) {
                feasiblePoint = iterate.point();
                outcome = primal().run(budget, tolerances);
                dual = null; // Its weights belong to a basis that is gone.
            } else {
                return Outcome.OPTIMAL;
            }
            warm = true;
            if (outcome != Outcome.OPTIMAL) {
                return outcome;
            }
        }
        return Outcome.STUCK;
    }

    private boolean isFeasible(double tolerance) {
        for (int position = 0; position < iterate.rows; position++) {
            if (iterate.primalViolation(position) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private boolean isDualFeasible(double tolerance) {
        for (int k = 0; k < iterate.variables; k++) {
            if (iterate.dualViolation(k) > tolerance) {
                return false;
            }
        }
        return true;
    }

    // The methods are made on first use, since a warm start that is still optimal needs neither.
    private DualSimplex dual() {
        if (dual == null) {
            dual = new DualSimplex(iterate, row());
        }
        return dual;
    }

    private PrimalSimplex primal() {
        if (primal == null) {
            primal = new PrimalSimplex(iterate, row());
        }
        return primal;
    }

    private PivotRow row() {
        if (row == null) {
            row = new PivotRow(iterate);
        }
        return row;
    }

    /** The value of variable k that counts as 1 in the scaled program. */
    public double unit(int k) {
        return scaling.unit[k];
    }

    @Override
    public Vertex vertex() {
        iterate.correctValues();
        double[] value = unscaled(iterate.point());
        double[] reducedCost = new double[value.length];
        byte[] status = iterate.status.clone();
        for (int k = 0; k < value.length; k++) {
            reducedCost[k] = iterate.reducedCost[k] * scaling.objectiveUnit / scaling.unit[k];
            if (status[k] != Status.BASIC) {
                status[k] = Status.nonbasic(program.lower[k], program.upper[k], status[k] == Status.AT_UPPER);
                value[k] = Status.value(status[k], program.lower[k], program.upper[k]);
            }
        }
        return new Vertex(status, value, reducedCost);
    }

    @Override
    public double[] farkas() {
        int position = dual().blocked;
        double sign = iterate.basicValue[position] > iterate.basicUpper[position] ? 1 : -1;
        double[] multiplier = denoised(dual().rho.value.clone());
        for (int i = 0; i < multiplier.length; i++) {
            int logical = program.columns + i;
            double signed = sign * multiplier[i];
            // The ratio test passes over entries too small to pivot on, and they may have either sign.
            boolean limited = Double.isFinite(signed > 0 ? iterate.lower[logical] : iterate.upper[logical]);
            multiplier[i] = limited ? signed / scaling.unit[logical] : 0;
        }
        return normalized(multiplier);
    }

    @Override
    public double[] feasiblePoint() {
        return unscaled(feasiblePoint.clone());
    }

    @Override
    public double[] ray() {
        int entering = primal().unlimited;
        double[] ray = new double[iterate.variables];
        ray[entering] = iterate.reducedCost[entering] < 0 ? 1 : -1;
        for (int position = 0; position < iterate.rows; position++) {
            double rate = -ray[entering] * primal().column.value[position];
            boolean limited = Double.isFinite(rate > 0 ? iterate.basicUpper[position] : iterate.basicLower[position]);
            ray[iterate.basic[position]] = limited ? 0 : rate;
        }
        return normalized(Arrays.copyOf(unscaled(denoised(ray)), program.columns));
    }

    private double[] unscaled(double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= scaling.unit[k];
        }
        return values;
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private static double[] normalized(double[] values) {
        double largest = largest(values);
        Arrays.setAll(values, k -> values[k] / largest);
        return values;
    }

    private static double[] denoised(double[] values) {
        double largest = largest(values);
        for (int k = 0; k < values.length; k++) {
            values[k] = Math.abs(values[k]) > NOISE * largest ? values[k] : 0;
        }
        return values;
    }
}
