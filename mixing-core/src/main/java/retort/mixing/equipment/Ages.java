package retort.mixing.equipment;

import java.util.Arrays;
import java.util.List;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.GraphSolver;

/**
 * How long the fluid in a unit has been there, as far as Danckwerts' J needs it (Chem. Eng. Sci. 8 (1958) 93). Ages count
 * from the unit's inlet, and means are over its volume.
 *
 * @param tau volume over flow, which is the mean age at the outlet
 * @param mean the mean age
 * @param between the variance, between points, of the mean age at a point
 * @param within the mean variance of the ages at one point
 * @param outletVariance the variance of the ages at the outlet, once it is blended
 */
public record Ages(double tau, double mean, double between, double within, double outletVariance) {
    static final Ages NONE = new Ages(0, 0, 0, 0, 0);

    /** Returns J, or NaN where the variance is infinite or there is no volume. */
    public double segregation() {
        return Double.isFinite(outletVariance) ? between / (between + within) : Double.NaN;
    }

    /** Returns the ages in well-mixed points, from the balances of mean age and of mean square age. */
    static Ages of(FlowGraph graph) {
        double[] age = meanAges(graph);
        double[] square = new double[age.length];
        for (int i = 0; i < age.length; i++) {
            square[i] = 2 * age[i];
        }
        accumulate(graph, square);
        double tau = graph.meanResidenceTime();
        double mean = 0;
        for (int i = 0; i < age.length; i++) {
            mean += graph.volume()[i] / tau * age[i];
        }
        double between = 0;
        double within = 0;
        double outletSquare = 0;
        for (int i = 0; i < age.length; i++) {
            between += graph.volume()[i] / tau * (age[i] - mean) * (age[i] - mean);
            within += graph.volume()[i] / tau * (square[i] - age[i] * age[i]);
            outletSquare += graph.outflow()[i] * square[i];
        }
        return new Ages(tau, mean, between, within, outletSquare - tau * tau);
    }

    /** Returns the mean age at each point. */
    static double[] meanAges(FlowGraph graph) {
        double[] age = new double[graph.points()];
        Arrays.fill(age, 1);
        accumulate(graph, age);
        return age;
    }

    /** Returns the ages in this unit and one that follows it. */
    Ages then(Ages next) {
        Ages later = new Ages(next.tau, tau + next.mean, next.between, next.within + outletVariance, 0);
        return pooled(later, outletVariance + next.outletVariance);
    }

    /** Returns the ages in units side by side, each with its share of the flow. */
    static Ages beside(List<Ages> branches, double[] fractions) {
        Ages all = NONE;
        double outletSquare = 0;
        for (int b = 0; b < fractions.length; b++) {
            Ages branch = branches.get(b);
            outletSquare += fractions[b] * (branch.outletVariance + branch.tau * branch.tau);
            all = all.pooled(new Ages(fractions[b] * branch.tau, branch.mean, branch.between, branch.within, 0), 0);
        }
        return all.pooled(NONE, outletSquare - all.tau * all.tau);
    }

    private Ages pooled(Ages other, double variance) {
        double total = tau + other.tau;
        double share = total > 0 ? other.tau / total : 0;
        double gap = other.mean - mean;
        return new Ages(
                total,
                mean + share * gap,
                (1 - share) * between + share * other.between + share * (1 - share) * gap * gap,
                (1 - share) * within + share * other.within,
                variance);
    }

    /** Replaces the rate at which something is made at each point by its steady level there. */
    private static void accumulate(FlowGraph graph, double[] source) {
        GraphSolver solver = GraphSolver.of(graph, new double[] {1}, GraphSolver.FULL_ACCURACY);
        solver.factor(new double[graph.points()]);
        solver.solve(source);
    }
}
