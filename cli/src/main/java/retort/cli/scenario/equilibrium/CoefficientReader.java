package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.view.Numbers;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;

/** Reads the form that gives totals, and phases with their free-energy coefficients. */
final class CoefficientReader {
    static final int MOST_SPECIES = 5000;
    static final int MOST_BALANCES = 200;
    private static final int MOST_PHASES = 2000;

    private static final Field SPECIES_NAME = Field.required("name", Shape.text(), "Its name within the phase.");
    private static final Field COMPOSITION = Field.required(
            "composition",
            Shape.mapOf(within(1e12)).sized(0, MOST_BALANCES),
            "How much of each conserved quantity one mole holds. The numbers may be negative or fractional.");
    private static final Field C =
            Field.required("c", within(1e6), "Its free-energy coefficient: g°/RT, plus ln(p / 1 bar) for a gas.");
    private static final Field CHARGE =
            Field.optional("charge", within(1e12), "Its charge, which acts only in a neutral phase. The default is 0.");
    private static final Field PHASE_NAME = Field.required("name", Shape.text(), "Its name in the result.");
    private static final Field SPECIES = Field.required(
            "species",
            Shape.listOf(Shape.object(SPECIES_NAME, COMPOSITION, C, CHARGE)).sized(1, MOST_SPECIES),
            "The species that mix ideally in it. One alone makes a pure phase.");
    private static final Field NEUTRAL =
            Field.optional("neutral", Shape.bool(), "Whether it must have no net charge. The default is false.");

    static final Field TOTALS = Field.optional(
            "totals",
            Shape.mapOf(within(1e100)).sized(0, MOST_BALANCES),
            "With `phases`: the amount of each conserved quantity, such as an element. One that is left out is 0.");
    static final Field PHASES = Field.optional(
            "phases",
            Shape.listOf(Shape.object(PHASE_NAME, SPECIES, NEUTRAL)).sized(1, MOST_PHASES),
            "In place of `feed`: the phases or compartments, with at most 5,000 species and 200 balances in all.");

    private CoefficientReader() {}

    private static Shape within(double size) {
        return Shape.number().atLeast(-size).atMost(size);
    }

    static Scenario read(Node root, Workspace workspace) {
        Map<String, Node> given = TOTALS.in(root).fields();
        Set<String> quantities = new LinkedHashSet<>(given.keySet());
        List<Double> coefficients = new ArrayList<>();
        List<Phase> phases = phases(root, quantities, coefficients);
        List<String> ordered = List.copyOf(quantities);
        ChemicalSystem system = workspace.reuse(
                ChemicalSystem.class, List.of(ordered, phases), () -> compile(ordered, phases, PHASES.in(root)));

        double[] totals = new double[ordered.size()];
        int i = 0;
        for (Node total : given.values()) {
            totals[i++] = total.number();
        }
        double[] c = new double[coefficients.size()];
        Arrays.setAll(c, coefficients::get);
        return new CoefficientScenario(
                EquilibriumProblem.ofTotals(system, totals, c),
                MethodChoice.read(root),
                root,
                workspace,
                warnings(system, given.size()));
    }

    /** Reads the phases, and adds what their species hold to {@code quantities} and their c to {@code coefficients}. */
    private static List<Phase> phases(Node root, Set<String> quantities, List<Double> coefficients) {
        Set<String> names = new HashSet<>();
        List<Phase> phases = new ArrayList<>();
        int neutral = 0;
        for (Node node : PHASES.items(root)) {
            Phase phase = new Phase(
                    distinctName(PHASE_NAME.in(node), names, "phase"),
                    species(node, coefficients),
                    NEUTRAL.bool(node, false));
            for (Species species : phase.species()) {
                quantities.addAll(species.composition().keySet());
            }
            neutral += phase.neutral() ? 1 : 0;
            if (coefficients.size() > MOST_SPECIES || quantities.size() + neutral > MOST_BALANCES) {
                throw node.error("goes past the limit of " + Numbers.count(MOST_SPECIES) + " species and "
                        + MOST_BALANCES + " balances in all, where each neutral phase is a balance");
            }
            phases.add(phase);
        }
        return phases;
    }

    private static ChemicalSystem compile(List<String> quantities, List<Phase> phases, Node field) {
        try {
            return new ChemicalSystem(quantities, phases);
        } catch (IllegalArgumentException e) {
            throw field.error(String.valueOf(e.getMessage()));
        }
    }

    /** What is legal but probably a slip. The first {@code given} quantities are those that have a total. */
    private static List<String> warnings(ChemicalSystem system, int given) {
        Set<String> held = new TreeSet<>();
        Set<String> signed = new HashSet<>();
        boolean charged = false;
        for (int j = 0; j < system.speciesCount(); j++) {
            charged |= system.species(j).charge() != 0;
            system.species(j).composition().forEach((quantity, amount) -> {
                held.add(quantity);
                if (amount < 0) {
                    signed.add(quantity);
                }
            });
        }
        List<String> warnings = new ArrayList<>();
        List<String> withTotal = system.quantities().subList(0, given);
        for (String quantity : withTotal) {
            if (!held.contains(quantity)) {
                warnings.add(
                        sentence("No species holds the total \"" + quantity + "\"", Suggestions.hint(quantity, held)));
            }
        }
        for (String quantity :
                system.quantities().subList(given, system.quantities().size())) {
            if (!signed.contains(quantity)) {
                warnings.add("\"" + quantity + "\" has no total, so the species that hold it cannot form.");
            }
        }
        if (charged && system.phases().stream().noneMatch(Phase::neutral)) {
            warnings.add("The charges have no effect, since no phase has \"neutral\": true.");
        }
        return warnings;
    }

    private static String sentence(String start, String hint) {
        return start + hint + (hint.endsWith("?") ? "" : ".");
    }

    private static List<Species> species(Node phase, List<Double> coefficients) {
        Set<String> names = new HashSet<>();
        List<Species> all = new ArrayList<>();
        for (Node node : SPECIES.items(phase)) {
            Map<String, Double> composition = new LinkedHashMap<>();
            for (Map.Entry<String, Node> part : COMPOSITION.entries(node).entrySet()) {
                composition.put(part.getKey(), part.getValue().number());
            }
            all.add(new Species(
                    distinctName(SPECIES_NAME.in(node), names, "species of this phase"),
                    composition,
                    CHARGE.number(node, 0)));
            coefficients.add(C.number(node));
        }
        return all;
    }

    private static String distinctName(Node name, Set<String> taken, String what) {
        if (!taken.add(name.text())) {
            throw name.error("another " + what + " is already named " + name.describe());
        }
        return name.text();
    }
}
