package retort.lp.analysis;

import retort.lp.simplex.Rates;
import retort.lp.sparse.Entries;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/** The ratio tests that say how far a cost or a nonbasic value can move before an optimal basis changes. */
public final class Ranging {
    /**
     * Where a move ends.
     *
     * @param distance its length, which is infinite if nothing ends it
     * @param variable the variable that ends it, or −1
     * @param rate that variable's entry in the tableau
     * @param atUpper whether it enters from, or leaves at, its upper bound
     */
    public record Limit(double distance, int variable, double rate, boolean atUpper) {
        public static final Limit NONE = new Limit(Double.POSITIVE_INFINITY, -1, 0, false);

        /** The nearer of this limit and another. A tie goes to the larger pivot. */
        private Limit orNearer(double room, int other, double otherRate, boolean otherAtUpper) {
            double reach = Math.max(0, room) / Math.abs(otherRate);
            boolean tie = reach == distance && variable >= 0 && Math.abs(otherRate) > Math.abs(rate);
            return reach < distance || tie ? new Limit(reach, other, otherRate, otherAtUpper) : this;
        }
    }

    private final Program program;
    private final Vertex vertex;
    private final Rates tableau;

    public Ranging(Program program, Vertex vertex, Rates tableau) {
        this.program = program;
        this.vertex = vertex;
        this.tableau = tableau;
    }

    /** How far variable k's cost can move up (sign 1) or down (−1), and the variable that then enters. */
    public Limit cost(int k, double sign) {
        if (vertex.status[k] != Status.BASIC) {
            return enteringLimit(Limit.NONE, k, 1, sign);
        }
        Entries rates = tableau.row(k);
        Limit limit = Limit.NONE;
        for (int p = 0; p < rates.size; p++) {
            limit = enteringLimit(limit, rates.index[p], rates.value[p], sign);
        }
        return limit;
    }

    /** Brings in nonbasic variable j, whose reduced cost changes by sign·rate for each unit of the move. */
    private Limit enteringLimit(Limit limit, int j, double rate, double sign) {
        byte status = vertex.status[j];
        boolean falls = sign * rate < 0;
        if (status == Status.FREE || status == (falls ? Status.AT_LOWER : Status.AT_UPPER)) {
            return limit.orNearer(
                    falls ? vertex.reducedCost[j] : -vertex.reducedCost[j], j, rate, status == Status.AT_UPPER);
        }
        return limit;
    }

    /** How far nonbasic variable j can move up (sign 1) or down (−1), and the basic variable that then leaves. */
    public Limit value(int j, double sign) {
        return leavingLimit(j, sign, -1);
    }

    /** Variable k's value once its cost has moved past a limit and the basis has changed, disregarding its own bounds. */
    public double valueBeyond(int k, double sign, Limit costLimit) {
        if (costLimit.variable < 0) {
            return vertex.value[k];
        }
        // A variable falls when its cost rises.
        double enteringSign = -sign * Math.signum(costLimit.rate);
        double step = leavingLimit(costLimit.variable, enteringSign, k).distance;
        return vertex.value[k] + enteringSign * step * costLimit.rate;
    }

    private Limit leavingLimit(int j, double sign, int disregarded) {
        Entries rates = tableau.column(j);
        Limit limit = Limit.NONE;
        for (int p = 0; p < rates.size; p++) {
            int i = rates.index[p];
            if (i != disregarded) {
                boolean rises = sign * rates.value[p] > 0;
                double room = rises ? program.upper[i] - vertex.value[i] : vertex.value[i] - program.lower[i];
                limit = limit.orNearer(room, i, rates.value[p], rises);
            }
        }
        return limit;
    }
}
