package retort.cli.view;

/**
 * What one direction of a plot measures.
 *
 * @param unit empty for a pure number, or where the scenario states no units
 * @param min the lower end, or NaN to fit the data
 * @param max the upper end, or NaN to fit the data
 */
public record Axis(String label, String unit, boolean logarithmic, double min, double max) {
    public static Axis linear(String label) {
        return new Axis(label, "", false, Double.NaN, Double.NaN);
    }

    /** A logarithmic axis, which leaves out values that are not positive. */
    public static Axis log(String label) {
        return new Axis(label, "", true, Double.NaN, Double.NaN);
    }

    public Axis in(String newUnit) {
        return new Axis(label, newUnit, logarithmic, min, max);
    }

    public Axis from(double newMin) {
        return new Axis(label, unit, logarithmic, newMin, max);
    }

    public Axis to(double newMax) {
        return new Axis(label, unit, logarithmic, min, newMax);
    }

    /** The label with its unit, as in "Time (min)". */
    public String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
