package retort.lp;

import retort.lp.analysis.Ranging;
import retort.lp.analysis.Ranging.Limit;
import retort.lp.simplex.Rates;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/** Sensitivity analysis of one optimal basis. Each call costs a few solves with the factorized basis. Threads may share it. */
public final class Ranges {
    private final Program program;
    private final Vertex vertex;
    private final double sense;
    private final double objective;
    private final Ranging ranging;

    /** The ratio tests are made on the minimization, and their ranges are given in the terms of the stated program. */
    Ranges(Program program, Vertex vertex, Sense sense, double objective, Rates rates) {
        this.program = program;
        this.vertex = vertex;
        this.sense = sense.sign();
        this.objective = objective;
        ranging = new Ranging(program, vertex, rates);
    }

    /** The range of a column's cost. For a row, that of a cost put on its activity, which is now 0. */
    public synchronized Range cost(Variable variable) {
        int k = variable.numberIn(program);
        return new Range(costEnd(k, -1), costEnd(k, 1));
    }

    private Range.End costEnd(int k, double sign) {
        Limit limit = ranging.cost(k, sense * sign);
        double cost = k < program.columns ? sense * program.cost[k] : 0;
        double change = sign * limit.distance();
        return end(cost + change, change, vertex.value[k], limit, ranging.valueBeyond(k, sense * sign, limit));
    }

    /**
     * How far a nonbasic row or column can be moved from the limit that it is at before a basic variable leaves, disregarding
     * its own limits. For a basic one, both ends are its value.
     */
    public synchronized Range activity(Variable variable) {
        int k = variable.numberIn(program);
        if (vertex.status[k] == Status.BASIC) {
            Range.End here = end(vertex.value[k], 0, 0, Limit.NONE, vertex.value[k]);
            return new Range(here, here);
        }
        return new Range(valueEnd(k, -1, Double.POSITIVE_INFINITY), valueEnd(k, 1, Double.POSITIVE_INFINITY));
    }

    /**
     * The range of a row's right-hand side. Both limits of an equation move together, and a ranged row moves the limit that
     * it is at, or else the nearer one. A slack row's range runs from its activity to infinity.
     */
    public synchronized Range rightHandSide(int row) {
        int k = Variable.row(row).numberIn(program);
        double span = program.upper[k] - program.lower[k];
        byte status = vertex.status[k];
        if (status == Status.BASIC || status == Status.FREE) {
            return slackRange(k);
        }
        // One limit of a ranged row cannot pass the other.
        return new Range(
                valueEnd(k, -1, status == Status.AT_UPPER ? span : Double.POSITIVE_INFINITY),
                valueEnd(k, 1, status == Status.AT_LOWER ? span : Double.POSITIVE_INFINITY));
    }

    private Range slackRange(int k) {
        double activity = vertex.value[k];
        double below = activity - program.lower[k];
        double above = program.upper[k] - activity;
        boolean equation = program.lower[k] == program.upper[k];
        boolean upperMoves = equation || (above <= below && Double.isFinite(above));
        boolean lowerMoves = equation || below < above;
        Range.End here = end(equation ? program.lower[k] : activity, 0, 0, new Limit(0, k, 1, upperMoves), activity);
        return new Range(
                upperMoves ? here : end(Double.NEGATIVE_INFINITY, 0, 0, Limit.NONE, activity),
                lowerMoves ? here : end(Double.POSITIVE_INFINITY, 0, 0, Limit.NONE, activity));
    }

    private Range.End valueEnd(int k, double sign, double farthest) {
        Limit limit = ranging.value(k, sign);
        if (farthest < limit.distance()) {
            limit = new Limit(farthest, k, 1, sign > 0);
        }
        double change = sign * limit.distance();
        double value = vertex.value[k] + change;
        return end(value, change, sense * vertex.reducedCost[k], limit, value);
    }

    private Range.End end(double value, double change, double slope, Limit limit, double activity) {
        return new Range.End(
                value + 0.0,
                slope == 0 ? objective : objective + slope * change,
                limit.variable() < 0 ? null : Variable.at(limit.variable(), program.columns),
                limit.atUpper(),
                activity + 0.0);
    }
}
