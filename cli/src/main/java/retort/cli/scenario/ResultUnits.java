package retort.cli.scenario;

import retort.cli.input.units.Units;
import retort.cli.result.Tree;

/** Says what a result's numbers are in, which matters most where Retort chose SI for quantities given in other units. */
public final class ResultUnits {
    private ResultUnits() {}

    /** New fields of a result, which begin with {@code units} unless all the scenario's numbers were bare. */
    public static Tree fields(Units units) {
        Tree labels = new Tree();
        add(labels, "time", units.time());
        add(labels, "concentration", units.concentration());
        add(labels, "volume", units.volume());
        return labels.size() == 0 ? labels : new Tree().add("units", labels);
    }

    private static void add(Tree labels, String name, String unit) {
        if (!unit.isEmpty()) {
            labels.add(name, unit);
        }
    }
}
