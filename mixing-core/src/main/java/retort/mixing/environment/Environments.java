package retort.mixing.environment;

import retort.mixing.curve.Curve;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Vessel;
import retort.mixing.vessel.Washout;

/**
 * A segregated and a mixed environment, with the tables of what passes from one to the other at a first-order rate.
 *
 * @param handover see {@link Handover}
 */
public record Environments(Vessel vessel, double rate, Washout washout, Curve handover) {
    /** Makes the tables. */
    public static Environments of(Vessel vessel, double rate, Washout washout, Accuracy accuracy) {
        return new Environments(
                vessel, rate, washout, Handover.tabulate(vessel.kernel(rate, accuracy), washout, accuracy));
    }

    /** Tells whether W has so few panels that the handover follows each of its corners. */
    public boolean isSmooth() {
        return washout.curve().panels() <= Handover.FEW_CORNERS;
    }

    /** Returns the outlet, if the mixed fluid far out in the RTD's tail has the state {@code start}. */
    public double[] outlet(Accuracy accuracy, double[] start) {
        double[] outlet = vessel.chemistry().feed();
        double[] made = new MixedEnvironment(vessel.chemistry(), accuracy, handover, outlet)
                .made(vessel.horizon(accuracy), 0, start);
        Curve kernel = vessel.kernel(rate, accuracy).through(handover.end());
        double[] stillSegregated = washout.moments().slopeIntegral(kernel, handover.end());
        double[] handedOver = new double[handover.size()];
        handover.values(0, handedOver);
        for (int i = 0; i < outlet.length; i++) {
            outlet[i] += stillSegregated[i + 1] / rate + handedOver[i + 1] + made[i];
        }
        return outlet;
    }
}
