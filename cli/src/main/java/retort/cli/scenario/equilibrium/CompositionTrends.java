package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.view.Axis;
import retort.cli.view.SweepView;
import retort.cli.view.Trend;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Phase;

/** Chooses the species and phases that people see through a sweep: those that are largest somewhere in it. */
final class CompositionTrends {
    private static final int MOST_CURVES = 10;
    private static final int MOST_MIXTURES = 4;
    private static final int MOST_PURE_COLUMNS = 4;

    private record Candidate(int index, String path, double lowest, double highest) {}

    private CompositionTrends() {}

    /** Adds mole fractions on a log axis for each mixed phase, and the amounts of the phases, in {@code unit}. */
    static void add(ChemicalSystem system, String unit, Node root, SweepView sweep) {
        Set<String> paths = new HashSet<>(sweep.paths());
        List<Candidate> present = new ArrayList<>();
        int mixtures = 0;
        for (int k = 0; k < system.phases().size(); k++) {
            Candidate amount =
                    candidate(k, FieldPath.of("phases", system.phases().get(k).name(), "moles"), paths, sweep);
            if (amount.highest > 0) {
                present.add(amount);
            }
            if (system.phases().get(k).species().size() > 1 && amount.highest != 0 && mixtures++ < MOST_MIXTURES) {
                fractions(system, k, CompositionView.TRACE.number(root, CompositionView.DEFAULT_TRACE), paths, sweep);
            }
        }
        Trend amounts = sweep.trend(
                "phases", "Amount of each phase", Axis.linear("Moles").in(unit));
        int columns = 0;
        for (Candidate amount : largest(present)) {
            Phase phase = system.phases().get(amount.index);
            amounts.curve(phase.name(), amount.path);
            if (mixtures > 0 && phase.species().size() == 1 && columns++ < MOST_PURE_COLUMNS) {
                sweep.column(Axis.linear(phase.name()).in(unit).caption(), amount.path);
            }
        }
    }

    private static void fractions(ChemicalSystem system, int phase, double trace, Set<String> paths, SweepView sweep) {
        String name = system.phases().get(phase).name();
        List<Candidate> species = new ArrayList<>();
        for (int j = system.firstSpecies(phase); j < system.firstSpecies(phase + 1); j++) {
            species.add(candidate(
                    j, FieldPath.of("phases", name, "species", system.species(j).name(), "fraction"), paths, sweep));
        }
        species.removeIf(one -> !(one.highest > 0 && one.highest >= trace));
        List<Candidate> shown = largest(species);
        Axis axis = Axis.log("Mole fraction").to(1);
        boolean cut = trace > 0 && trace < 1 && shown.stream().anyMatch(one -> one.lowest < trace);
        Trend trend = sweep.trend("composition-" + name, "Mole fractions in " + name, cut ? axis.from(trace) : axis);
        for (Candidate one : shown) {
            trend.curve(system.species(one.index).name(), one.path);
        }
    }

    private static List<Candidate> largest(List<Candidate> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(one -> -one.highest))
                .limit(MOST_CURVES)
                .toList();
    }

    private static Candidate candidate(int index, FieldPath field, Set<String> paths, SweepView sweep) {
        String path = field.toString();
        double[] values = paths.contains(path) ? sweep.values(path) : new double[0];
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return new Candidate(index, path, range.getMin(), range.getMax());
    }
}
