package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Location;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.equilibrium.mixture.Substance;

/** What a search for species found, with their properties at 298.15 K. */
public final class SpeciesList {
    private static final double ROOM = 298.15;

    private final DataSource source;
    private final List<Substance> found;

    /** Searches. Finding nothing is bad input. */
    public SpeciesList(DataSource source, String query) {
        this.source = source;
        found = new SpeciesSearch(source.data()).find(query);
        if (found.isEmpty()) {
            throw source.unknown(query, Location.of("retort species"), "");
        }
    }

    public List<String> warnings() {
        return source.data().warnings(found);
    }

    public Tree tree() {
        List<Tree> all = new ArrayList<>();
        for (Substance substance : found) {
            Tree one = new Tree().add("name", substance.name());
            Tree formula = one.branch("formula");
            substance.formula().forEach(formula::addValue);
            all.add(one.add("phase", phase(substance))
                    .add("product", substance.isProduct())
                    .add("molarMass", substance.molarMass())
                    .add("minTemperature", substance.minTemperature())
                    .add("maxTemperature", substance.maxTemperature())
                    .add("enthalpy", substance.enthalpy(ROOM))
                    .add("entropy", substance.entropy(ROOM))
                    .add("heatCapacity", substance.heatCapacity(ROOM))
                    .add("note", substance.note()));
        }
        return new Tree().add("species", all);
    }

    public Presentation presentation() {
        Table table = new Table("species", "")
                .columns("name", "formula", "phase", "range", "g/mol", "H (kJ/mol)", "S (J/(mol K))");
        boolean feedOnly = false;
        for (Substance substance : found) {
            feedOnly |= !substance.isProduct();
            table.row(
                    substance.name(),
                    formula(substance),
                    phase(substance) + (substance.isProduct() ? "" : "*"),
                    substance.hasFits() ? MixtureScenario.range(substance) : "one H",
                    1e3 * substance.molarMass(),
                    Math.rint(substance.enthalpy(ROOM)) / 1e3,
                    substance.entropy(ROOM));
        }
        return new Presentation()
                .add(table)
                .answer(Numbers.count(found.size()) + " species of " + source.name()
                        + ". H and S are at 298.15 K and 1 bar, where that is in range.")
                .note(feedOnly ? "* can be fed, but does not form. One with one H brings it at any temperature." : "");
    }

    private static String phase(Substance substance) {
        return substance.isCondensed() ? "condensed" : "gas";
    }

    private static String formula(Substance substance) {
        StringBuilder text = new StringBuilder();
        substance.formula().forEach((element, atoms) -> {
            if (!element.equals(Substance.ELECTRON)) {
                text.append(element).append(atoms == 1 ? "" : Numbers.brief(atoms, 6));
            }
        });
        double electrons = substance.formula().getOrDefault(Substance.ELECTRON, 0.0);
        String size = Math.abs(electrons) == 1 ? "" : Numbers.brief(Math.abs(electrons));
        return text + (electrons == 0 ? "" : (text.isEmpty() ? "e" : "") + (electrons < 0 ? "+" : "-") + size);
    }
}
