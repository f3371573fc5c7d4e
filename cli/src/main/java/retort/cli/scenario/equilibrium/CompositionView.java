package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;

/** A composition as people see it: what matters in the console, and everything in the output folder. */
final class CompositionView {
    static final Field TRACE = Field.optional(
            "trace",
            Shape.number().nonNegative().atMost(1),
            "The smallest mole fraction that tables and plots show. The default is 1e-6, but a table shows all of up to"
                    + " 30 species that the scenario lists itself. The JSON and CSV results always have every species.");

    static final double DEFAULT_TRACE = 1e-6;
    private static final int FEW_SPECIES = 30;
    private static final int MOST_BARS = 14;

    /** A species that holds this share of a balance matters however dilute it is, as the sulfur of a fuel does. */
    private static final double CARRIER = 0.01;

    private final Composition composition;
    private final Equilibrium answer;
    private final ChemicalSystem system;
    private final double trace;

    CompositionView(Composition composition, Node root) {
        this.composition = composition;
        answer = composition.answer();
        system = composition.system();
        boolean listed = composition.state() == null || ProductsReader.SPECIES.isIn(root);
        trace = TRACE.number(root, listed && system.speciesCount() <= FEW_SPECIES ? 0 : DEFAULT_TRACE);
    }

    void show(Presentation presentation) {
        List<Integer> all = new ArrayList<>();
        for (int j = 0; j < system.speciesCount(); j++) {
            all.add(j);
        }
        all.sort(Comparator.<Integer>comparingInt(system::phaseOf).thenComparingDouble(j -> -answer.fraction(j)));
        List<Integer> shown = new ArrayList<>(all);
        shown.removeIf(j -> !matters(j));
        presentation.add(table("composition", "", shown));
        int hidden = all.size() - shown.size();
        if (hidden > 0) {
            presentation.note(Numbers.count(hidden) + " other species " + (hidden == 1 ? "is" : "are") + " absent"
                    + (trace > 0 ? " or below a mole fraction of " + Numbers.brief(trace) : "")
                    + "; --json lists them all.");
        }
        presentation.details(more -> {
            if (!shown.isEmpty()) {
                more.add(bars(shown));
            }
            if (hidden > 0) {
                more.add(table("all-species", "All species", all));
            }
        });
    }

    private boolean matters(int species) {
        double moles = answer.moles(species);
        boolean matters = answer.fraction(species) >= trace;
        for (int i = 0; i < system.balances().size(); i++) {
            double total = answer.problem().total(i);
            matters |= total > 0 && moles * system.coefficient(i, species) >= CARRIER * total;
        }
        return moles > 0 && matters;
    }

    private Table table(String name, String title, List<Integer> species) {
        Table table = new Table(name, title).columns("phase", "species", "moles", "mole fraction");
        boolean masses = composition.state() != null;
        if (masses) {
            table.columns("mass fraction");
        }
        for (int j : species) {
            int k = system.phaseOf(j);
            List<Object> row = new ArrayList<>(List.of(
                    system.phases().get(k).name(), system.species(j).name(), answer.moles(j), answer.fraction(j)));
            if (masses) {
                row.add(composition.massPerMoleOfPhase(j) / composition.molarMass(k));
            }
            table.rowOf(row);
        }
        return table;
    }

    private Plot bars(List<Integer> shown) {
        List<Integer> largest = shown.stream()
                .sorted(Comparator.comparingDouble(j -> -answer.moles(j)))
                .limit(MOST_BARS)
                .toList();
        List<String> labels = largest.stream().map(this::label).toList();
        return Plot.ofCategories("amounts", "The most abundant species", labels, Axis.log("Moles"))
                .bars("", largest.stream().mapToDouble(answer::moles).toArray());
    }

    /** A species' name, with its phase if another phase has a species of that name. */
    private String label(int species) {
        String name = system.species(species).name();
        for (int j = 0; j < system.speciesCount(); j++) {
            if (j != species && system.species(j).name().equals(name)) {
                return name + " in "
                        + system.phases().get(system.phaseOf(species)).name();
            }
        }
        return name;
    }
}
