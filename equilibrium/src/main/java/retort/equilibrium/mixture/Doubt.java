package retort.equilibrium.mixture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A warning that applies when a substance is used.
 *
 * @param other a second substance that must be in use too, or the same one again
 */
record Doubt(Substance substance, Substance other, String sentence) {
    /** Two sources agree on one species within these, of h°/RT and s°/R. Most isomers differ by more. */
    private static final double SAME_ENTHALPY = 2;

    private static final double SAME_ENTROPY = 0.3;

    /** The added substances that seem to be ones already there under other names, and would mix with themselves. */
    static List<Doubt> ofTwins(List<Substance> there, List<Substance> added) {
        Map<Map<String, Double>, List<Substance>> byFormula = new HashMap<>();
        for (Substance substance : there) {
            byFormula
                    .computeIfAbsent(substance.formula(), formula -> new ArrayList<>())
                    .add(substance);
        }
        List<Doubt> doubts = new ArrayList<>();
        for (Substance substance : added) {
            for (Substance other : byFormula.getOrDefault(substance.formula(), List.of())) {
                if (areTwins(substance, other)) {
                    doubts.add(
                            new Doubt(
                                    substance,
                                    other,
                                    substance + " and " + other
                                            + " seem to be one gas under two names, which would count twice; omit one of them."));
                }
            }
        }
        return doubts;
    }

    /** Twins among condensed phases do no harm, since those do not mix. */
    private static boolean areTwins(Substance a, Substance b) {
        double t = Math.max(a.minTemperature(), b.minTemperature());
        return a.isProduct()
                && b.isProduct()
                && !a.isCondensed()
                && !b.isCondensed()
                && Math.abs(a.enthalpy(t) - b.enthalpy(t)) < SAME_ENTHALPY * Substance.GAS_CONSTANT * t
                && Math.abs(a.entropy(t) - b.entropy(t)) < SAME_ENTROPY * Substance.GAS_CONSTANT;
    }
}
