package retort.equilibrium.thermo;

import static retort.equilibrium.thermo.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Turns the {@code thermo} entry of a Cantera species into nine-coefficient fits. Each conversion is exact. */
final class CanteraFits {
    /** All that the entry may hold, under one model or another. */
    static final Set<String> FIELDS = Set.of(
            "model",
            "data",
            "temperature-ranges",
            "reference-pressure",
            "units",
            "note",
            "T0",
            "h0",
            "s0",
            "cp0",
            "T-min",
            "T-max");

    /** The range of a constant heat capacity that states none. */
    private static final double COLDEST = 1;

    private static final double HOTTEST = 100_000;

    private CanteraFits() {}

    static List<Polynomial> read(Yaml thermo, CanteraUnits units) {
        Yaml model = thermo.get("model");
        int count = switch (model.text()) {
            case "NASA7", "Shomate" -> 7;
            case "NASA9" -> Polynomial.COEFFICIENTS;
            case "constant-cp" -> 0;
            default ->
                throw model.error(
                        "the model " + model.quoted() + " is not one of NASA7, NASA9, Shomate and constant-cp");
        };
        if (count == 0) {
            return List.of(constantHeatCapacity(thermo, units));
        }
        double[] ends = thermo.get("temperature-ranges").items().stream()
                .mapToDouble(units::temperature)
                .toArray();
        List<Yaml> rows = thermo.get("data").items();
        if (ends.length != rows.size() + 1 || rows.size() > Collector.MOST_RANGES) {
            throw thermo.get("data")
                    .error("there must be one list of coefficients for each temperature range, and at most "
                            + Collector.MOST_RANGES);
        }
        List<Polynomial> fits = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double[] a = rows.get(i).numbers();
            if (a.length != count) {
                throw rows.get(i).error(model.text() + " has " + count + " coefficients, but here are " + a.length);
            }
            // Files converted from CHEMKIN keep a range of no width where the species has only one.
            if (ends[i] != ends[i + 1]) {
                fits.add(
                        switch (model.text()) {
                            case "NASA7" -> Polynomial.ofSeven(ends[i], ends[i + 1], a, 0);
                            case "NASA9" -> Polynomial.ofNine(ends[i], ends[i + 1], a);
                            default -> shomate(ends[i], ends[i + 1], a);
                        });
            }
        }
        return fits;
    }

    /** cp° = A + Bt + Ct² + Dt³ + E/t² in J/(mol K) with t = T/1000; F is the constant of h° in kJ/mol, and G of s°. */
    private static Polynomial shomate(double low, double high, double[] a) {
        double[] nine = {
            a[4] * 1e6, 0, a[0], a[1] / 1e3, a[2] / 1e6, a[3] / 1e9, 0, a[5] * 1e3, a[6] - a[0] * Math.log(1e3)
        };
        Arrays.setAll(nine, i -> nine[i] / GAS_CONSTANT);
        return Polynomial.ofNine(low, high, nine);
    }

    /** h° = h₀ + cp(T − T₀) and s° = s₀ + cp ln(T/T₀). */
    private static Polynomial constantHeatCapacity(Yaml thermo, CanteraUnits units) {
        double t0 = optional(thermo, "T0", units::temperature, 298.15);
        double cp = optional(thermo, "cp0", units::molarEntropy, 0) / GAS_CONSTANT;
        double h = optional(thermo, "h0", units::molarEnergy, 0) / GAS_CONSTANT;
        double s = optional(thermo, "s0", units::molarEntropy, 0) / GAS_CONSTANT;
        double low = Math.max(COLDEST, optional(thermo, "T-min", units::temperature, COLDEST));
        double high = optional(thermo, "T-max", units::temperature, HOTTEST);
        return new Polynomial(low, high, 0, 0, cp, 0, 0, 0, 0, h - cp * t0, s - cp * Math.log(t0));
    }

    private static double optional(Yaml thermo, String name, ToDoubleFunction<Yaml> read, double absent) {
        Yaml value = thermo.find(name);
        return value == null ? absent : read.applyAsDouble(value);
    }
}
