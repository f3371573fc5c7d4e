package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.rtd.Rtd;

/**
 * What a test says about its vessel, beside the volume, the flow and the dose. A value that needs one that is not given
 * is NaN.
 *
 * @param rtd the vessel's, from the readings or from a fit to them
 */
public record Diagnosis(TracerRun test, Rtd rtd) {
    /** Flows, volumes and doses are seldom known better than this. */
    private static final double TOLERANCE = 0.1;

    /** The volume that the flow does not pass through: V − Q·mean. */
    static double deadVolume(Vessel vessel, Rtd rtd) {
        return vessel.volume() - vessel.flow() * rtd.mean();
    }

    private double nominalTime() {
        return test.vessel.volume() / test.vessel.flow();
    }

    private double deadFraction() {
        return deadVolume(test.vessel, rtd) / test.vessel.volume();
    }

    private double recovery() {
        return Math.abs(test.outlet.height()) / test.vessel.fullArea();
    }

    /** Adds those of the values that are known. */
    void addTo(Tree tracer) {
        if (!Double.isNaN(test.vessel.flow())) {
            tracer.add("activeVolume", test.vessel.flow() * rtd.mean());
        }
        if (!Double.isNaN(nominalTime())) {
            tracer.add("nominalTime", nominalTime())
                    .add("deadVolume", deadVolume(test.vessel, rtd))
                    .add("deadFraction", deadFraction())
                    .add("bafflingFactor", rtd.quantile(0.1) / nominalTime());
        }
        if (!Double.isNaN(recovery())) {
            tracer.add("recovery", recovery());
        }
    }

    /** Balances that do not close. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (deadFraction() < -TOLERANCE) {
            warnings.add(test.name() + ": the mean residence time, " + test.time(rtd.mean())
                    + ", is longer than volume /"
                    + " flow, " + test.time(nominalTime()) + ". Check those and the time of injection; or the tracer is"
                    + " held back, as by adsorption.");
        }
        if (Math.abs(recovery() - 1) > TOLERANCE) {
            warnings.add(test.name() + " accounts for " + Numbers.percent(recovery()) + " of the dose. Check the flow,"
                    + " the calibration and the baseline"
                    + (recovery() < 1 ? "; or tracer bypasses the probe or stays inside." : "."));
        }
        return warnings;
    }

    void show(Presentation shown) {
        String unit = test.vessel.volumeUnit().isEmpty() ? "" : " " + test.vessel.volumeUnit();
        if (!Double.isNaN(nominalTime())) {
            String dead = deadFraction() > 0
                    ? Numbers.brief(deadVolume(test.vessel, rtd), 3) + unit + " (" + Numbers.percent(deadFraction())
                            + ") is dead volume"
                    : "there is no dead volume";
            shown.note(
                    "Volume / flow is " + test.time(nominalTime()) + ", so " + dead + ". The baffling factor, t10 over"
                            + " that time, is " + Numbers.brief(rtd.quantile(0.1) / nominalTime(), 3) + ".");
        } else if (!Double.isNaN(test.vessel.flow())) {
            shown.note("The flow passes through a volume of " + Numbers.brief(test.vessel.flow() * rtd.mean()) + unit
                    + ".");
        }
        if (!Double.isNaN(recovery())) {
            shown.evidence("The record accounts for " + Numbers.percent(recovery()) + " of the dose.");
        }
    }
}
