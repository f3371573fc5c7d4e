package retort.lp;

import retort.lp.analysis.Ranging;
import retort.lp.analysis.Ranging.Limit;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/** Turns the ratio tests on a minimization into ranges in the terms of the program as it was stated. */
final class BasisRanges implements Ranges {
    private final Program program;
    private final Vertex vertex;
    private final double sense;
    private final double objective;
    private final Ranging ranging;

    BasisRanges(Program program, Vertex vertex, Sense sense, double objective) {
        this.program = program;
        this.vertex = vertex;
        this.sense = sense.sign();
        this.objective = objective;
        ranging = new Ranging(program, vertex);
    }

    @Override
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

    @Override
    public synchronized Range activity(Variable variable) {
        int k = variable.numberIn(program);
        if (vertex.status[k] == Status.BASIC) {
            Range.End here = end(vertex.value[k], 0, 0, Limit.NONE, vertex.value[k]);
            return new Range(here, here);
        }
        return new Range(valueEnd(k, -1, Double.POSITIVE_INFINITY), valueEnd(k, 1, Double.POSITIVE_INFINITY));
    }

    @Override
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
