package retort.cli.scenario.tracer;

import static retort.cli.scenario.tracer.TracerFields.CALIBRATION;
import static retort.cli.scenario.tracer.TracerFields.DOSE;
import static retort.cli.scenario.tracer.TracerFields.FLOW;
import static retort.cli.scenario.tracer.TracerFields.VOLUME;

import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Units;

/**
 * What is known of a test besides its readings. What is not given is NaN.
 *
 * @param fullArea the area under the signal if the whole dose comes out: dose / flow, in the signal's unit
 */
record Vessel(double volume, double flow, double fullArea, String volumeUnit) {
    static Vessel read(Node node, Units units, String signalUnit) {
        for (Field field : List.of(VOLUME, DOSE)) {
            if (field.isIn(node) && !FLOW.isIn(node)) {
                throw field.in(node).error("needs \"flow\" beside it");
            }
        }
        if (CALIBRATION.isIn(node) && !DOSE.isIn(node)) {
            throw CALIBRATION.in(node).error("has a meaning only beside \"dose\"");
        }
        double volume = VOLUME.quantity(node, units, Double.NaN);
        double flow = FLOW.quantity(node, units, Double.NaN);
        double dose = DOSE.quantity(node, units, Double.NaN);
        double fullArea = DOSE.isIn(node) ? dose / flow / calibration(node, units, signalUnit) : Double.NaN;
        return new Vessel(volume, flow, fullArea, units.volume());
    }

    /** The concentration, in the scenario's unit, that one unit of the signal stands for. */
    private static double calibration(Node node, Units units, String signalUnit) {
        if (CALIBRATION.isIn(node)) {
            return CALIBRATION.quantity(node, units);
        }
        Node dose = DOSE.in(node);
        if (Quantity.of(dose).isBare() && units.concentration().isEmpty()) {
            return 1;
        }
        if (signalUnit.isEmpty()) {
            return units.convert(Node.of(1, dose.location()), Dimension.CONCENTRATION);
        }
        try {
            return units.convert(Node.of("1 " + signalUnit, dose.location()), Dimension.CONCENTRATION);
        } catch (InputException e) {
            throw dose.error(
                    "cannot be compared with a signal in " + signalUnit + ". Give \"calibration\", the"
                            + " concentration that changes the signal by 1, or \"units\" with a concentration of the same kind");
        }
    }
}
