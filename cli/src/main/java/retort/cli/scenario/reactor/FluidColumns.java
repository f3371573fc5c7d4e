package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.units.Units;
import retort.cli.view.Table;
import retort.mixing.Energy;
import retort.mixing.FluidState;
import retort.mixing.ReactorProblem;

/** The columns that describe a fluid in a table: conversions, temperature, and as many concentrations as fit. */
final class FluidColumns {
    private final List<String> converted;
    private final List<String> species;
    private final boolean hasTemperature;
    private final String unit;

    /** Takes at most so many conversions and concentrations. */
    FluidColumns(ReactorProblem problem, Units units, int conversions, int concentrations) {
        List<String> reactants = Roles.reactants(problem);
        converted = reactants.subList(0, Math.min(conversions, reactants.size()));
        species = problem.species().size() <= concentrations ? problem.species() : List.of();
        hasTemperature = !(problem.energy() instanceof Energy.Isothermal);
        unit = units.concentration().isEmpty() ? "" : " (" + units.concentration() + ")";
    }

    boolean showsConcentrations() {
        return !species.isEmpty();
    }

    /** Adds the headings to a table. */
    Table addTo(Table table) {
        for (String name : converted) {
            table.column("conversion of " + name, 4);
        }
        for (String name : species) {
            table.column(name + unit, 4);
        }
        return hasTemperature ? table.column("T (K)", 5) : table;
    }

    /** Returns a row that begins with a label, for the caller to add to. */
    List<Object> row(Object label, FluidState fluid) {
        List<Object> cells = new ArrayList<>();
        cells.add(label);
        for (String name : converted) {
            cells.add(fluid.conversion(name));
        }
        for (String name : species) {
            cells.add(fluid.concentration(name));
        }
        if (hasTemperature) {
            cells.add(fluid.temperature().orElse(Double.NaN));
        }
        return cells;
    }
}
