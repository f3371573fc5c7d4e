package retort.cli.scenario.design;

import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.units.Units;

/** The units of the reactor's fields and results that studies most often show. */
final class UnitLabels {
    private UnitLabels() {}

    /** The unit of the number at a path, or "" if it has none or it is not known. */
    static String of(FieldPath path, Units units) {
        List<Object> steps = path.steps();
        if (steps.contains("conversion")) {
            return "";
        }
        if (steps.contains("outlet") || steps.get(0).equals("feed") || steps.contains("composition")) {
            return units.concentration();
        }
        return switch (String.valueOf(steps.get(steps.size() - 1))) {
            case "tau", "mean", "age", "rtd.tau" -> units.time();
            case "temperature", "coolantTemperature" -> "K";
            case "volume" -> units.volume();
            default -> "";
        };
    }
}
