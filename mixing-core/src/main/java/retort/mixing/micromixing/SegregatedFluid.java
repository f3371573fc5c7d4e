package retort.mixing.micromixing;

import retort.mixing.curve.Curve;
import retort.mixing.curve.GaussRule;

/** What fluid makes while it is segregated. */
final class SegregatedFluid {
    private SegregatedFluid() {}

    /** Returns c₀ + ∫ b′(α)·W(α) dα up to an age: the outlet, if nothing reacted after that age. */
    static double[] outlet(Vessel vessel, Accuracy accuracy, double until) {
        Curve batch = vessel.batch(accuracy).through(until);
        Curve washout = vessel.washout(accuracy);
        double[] outlet = vessel.chemistry().feed();
        double[] slope = new double[outlet.length];
        int inBatch = 0;
        int inWashout = 0;
        for (double from = 0; from < until; ) {
            double to = Math.min(until, Math.min(batch.edge(inBatch + 1), washout.edge(inWashout + 1)));
            GaussRule rule = GaussRule.exactFor(batch.degree(inBatch) - 1 + washout.degree(inWashout));
            for (int j = 0; j < rule.points(); j++) {
                double age = from + (to - from) * rule.node(j);
                double weight = (to - from) * rule.weight(j) * washout.value(inWashout, age);
                batch.slopes(inBatch, age, slope);
                for (int i = 0; i < outlet.length; i++) {
                    outlet[i] += weight * slope[i];
                }
            }
            from = to;
            inBatch += to == batch.edge(inBatch + 1) ? 1 : 0;
            inWashout += to == washout.edge(inWashout + 1) ? 1 : 0;
        }
        return outlet;
    }
}
