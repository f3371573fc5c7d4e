package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.mixing.kinetics.Equation;
import retort.mixing.kinetics.NotationException;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;

/** Reads the scenario's reactions. */
final class ReactionReader {
    private static final int MAX_REACTIONS = 1000;
    private static final double MAX_ORDER = 20;

    private static final Field EQUATION =
            Field.required("equation", Shape.text(), "For example `2 A + B -> C`, or `A <=> B` if it is reversible.");
    private static final Field K = Field.optional(
            "k", RateConstantReader.SHAPE, "The rate constant in r = k · Π c^order: a number, or Arrhenius' law.");
    private static final Field ORDERS = Field.optional(
            "orders",
            Shape.mapOf(Shape.number().atLeast(-MAX_ORDER).atMost(MAX_ORDER)),
            "The order in each species. A reactant that is left out has its coefficient as its order.");
    private static final Field K_REVERSE = Field.optional(
            "kReverse", RateConstantReader.SHAPE, "The reverse constant. Its orders are the products' coefficients.");
    private static final Field EQUILIBRIUM =
            Field.optional("K", Shape.quantity().positive(), "In place of `kReverse`: the ratio k/kReverse.");
    private static final Field RATE = Field.optional(
            "rate", Shape.text(), "In place of `k`: the net rate as a formula in species, `T` and `parameters`.");
    private static final Field HEAT = Field.optional(
            "heatOfReaction",
            Shape.quantity(Dimension.HEAT_OF_REACTION),
            "Per mole of the reaction as written, negative when exothermic. An energy balance needs it.");

    static final Field REACTIONS = Field.required(
            "reactions",
            Shape.listOf(Shape.object(EQUATION, K, ORDERS, K_REVERSE, EQUILIBRIUM, RATE, HEAT))
                    .sized(0, MAX_REACTIONS),
            "Each has an `equation`, and `k` or `rate`.");

    /** Stands in for a rate that is at fault. */
    private static final RateLaw NO_RATE = new RateLaw.PowerLaw(RateConstant.of(0), Map.of());

    /** The points of a sweep parse each equation once. */
    private record ParsedEquations(Map<String, Equation> byText) {}

    private final Reading reading;
    private final Set<String> species;
    private final FormulaReader formulas;

    private ReactionReader(Reading reading, Set<String> species) {
        this.reading = reading;
        this.species = species;
        formulas = new FormulaReader(reading, species);
    }

    /** Reads the reactions, given the species that the feeds name. One whose equation is at fault is left out. */
    static List<Reaction> read(Reading reading, Set<String> fed) {
        List<Node> nodes = reading.attempt(() -> REACTIONS.in(reading.root()).items(), List.of());
        Map<Node, Equation> equations = equations(nodes, reading);
        if (equations.size() < nodes.size() || !REACTIONS.isIn(reading.root())) {
            reading.missesSpecies();
        }
        Set<String> species = new LinkedHashSet<>(fed);
        for (Map.Entry<Node, Equation> written : equations.entrySet()) {
            species.addAll(written.getValue().species());
            if (species.size() > FeedReader.MAX_SPECIES) {
                reading.fault(
                        written.getKey().error("a scenario may have at most " + FeedReader.MAX_SPECIES + " species"));
                reading.missesSpecies();
                return List.of();
            }
        }
        if (species.isEmpty() && reading.knowsSpecies()) {
            reading.fault(
                    REACTIONS.in(reading.root()).error("is empty, and so is the feed: there is nothing to follow"));
        }
        return new ReactionReader(reading, species).reactions(equations, fed);
    }

    /** Returns the equation of each reaction that has a sound one. */
    private static Map<Node, Equation> equations(List<Node> nodes, Reading reading) {
        Map<String, Equation> parsed = reading.workspace()
                .reuse(ParsedEquations.class, ParsedEquations.class, () -> new ParsedEquations(new HashMap<>()))
                .byText();
        Map<Node, Equation> equations = new LinkedHashMap<>();
        for (Node node : nodes) {
            reading.attempt(() -> parsed.computeIfAbsent(EQUATION.text(node), text -> equation(EQUATION.in(node))))
                    .ifPresent(equation -> equations.put(node, equation));
        }
        return equations;
    }

    private List<Reaction> reactions(Map<Node, Equation> equations, Set<String> fed) {
        Set<String> supplied = new HashSet<>(fed);
        Set<String> reacting = new LinkedHashSet<>();
        for (Equation equation : equations.values()) {
            reacting.addAll(equation.species());
            for (String name : equation.species()) {
                double formed = equation.coefficient(name);
                if (formed > 0 || formed < 0 && equation.reversible()) {
                    supplied.add(name);
                }
            }
        }
        List<Reaction> reactions = new ArrayList<>();
        equations.forEach((node, equation) -> {
            checkSupply(EQUATION.in(node), equation, supplied);
            RateLaw law = reading.attempt(() -> RATE.isIn(node) ? formula(node) : powerLaw(node, equation), NO_RATE);
            reactions.add(new Reaction(equation, law, reading.attempt(() -> heat(node), 0.0)));
        });
        formulas.finish();
        for (String name : fed) {
            String twin = reacting.contains(name) ? null : Species.lookAlike(name, reacting);
            if (twin != null) {
                reading.warnings().add(name + " is fed but is in no equation; is it meant to be " + twin + "?");
            }
        }
        return reactions;
    }

    /** Points a fault of notation at its character in the file. */
    static InputException misspelled(Node text, NotationException fault) {
        return new InputException(text.location().within(fault.column() - 1), String.valueOf(fault.getMessage()));
    }

    private static Equation equation(Node text) {
        try {
            Equation equation = Equation.parse(text.text());
            equation.species().forEach(name -> Reading.requireShort(name, text.location()));
            return equation;
        } catch (NotationException e) {
            throw misspelled(text, e);
        }
    }

    /** A reactant that comes from nowhere is usually a slip in its name. */
    private void checkSupply(Node text, Equation equation, Set<String> supplied) {
        for (String reactant : equation.reactants().keySet()) {
            if (supplied.contains(reactant) || !reading.knowsSpecies()) {
                continue;
            }
            String twin = Species.lookAlike(reactant, species);
            if (twin == null) {
                reading.warn(text, "needs " + reactant + ", which is neither fed nor formed, so it never runs.");
            } else {
                String cause = twin.equalsIgnoreCase(reactant) ? "letter case matters" : "every character matters";
                reading.fault(text.error(reactant + " is neither fed nor formed, and " + cause
                        + " in a species' name; did you mean \"" + twin + "\"?"));
            }
        }
    }

    private double heat(Node node) {
        if (HeatReader.hasBalance(reading.root())) {
            double heat = HEAT.quantity(node, reading.units());
            if (heat != 0 && EQUILIBRIUM.isIn(node)) {
                reading.warn(
                        EQUILIBRIUM.in(node),
                        "is held constant as the temperature changes. To let it vary, give \"kReverse\" with its own"
                                + " activation energy.");
            }
            return heat;
        }
        if (HEAT.quantity(node, reading.units(), 0) != 0 && !HeatReader.ENERGY.isIn(reading.root())) {
            reading.warn(HEAT.in(node), "has no effect: without \"energy\" the reactor is isothermal.");
        }
        return 0;
    }

    private RateLaw formula(Node node) {
        for (Field other : List.of(K, ORDERS, K_REVERSE, EQUILIBRIUM)) {
            if (other.isIn(node)) {
                throw other.in(node)
                        .error("cannot stand beside \"rate\", which gives the whole rate; a formula's constants go in"
                                + " the scenario's \"parameters\"");
            }
        }
        return formulas.read(RATE.in(node));
    }

    private RateLaw powerLaw(Node node, Equation equation) {
        if (!K.isIn(node)) {
            throw node.error("needs a rate constant \"k\", or a formula \"rate\"");
        }
        Map<String, Double> orders = new LinkedHashMap<>(equation.reactants());
        for (Map.Entry<String, Node> order : ORDERS.entries(node).entrySet()) {
            String name = order.getKey().strip();
            if (reading.knowsSpecies()) {
                Species.require(name, order.getValue().location().key(), species, "");
            }
            orders.put(name, order.getValue().number());
        }
        RateConstant k =
                reading.attempt(() -> RateConstantReader.read(K.in(node), sum(orders), reading), RateConstant.of(0));
        return new RateLaw.PowerLaw(k, orders, reverse(node, equation, k, sum(orders)));
    }

    private RateConstant reverse(Node node, Equation equation, RateConstant k, double forwardOrder) {
        Node ratio = EQUILIBRIUM.find(node);
        Node given = ratio == null ? K_REVERSE.find(node) : ratio;
        if (given == null) {
            if (equation.reversible()) {
                throw node.error(
                        "is reversible, so it needs \"kReverse\", or \"K\" = k/kReverse; if it runs one way, write -> for its arrow");
            }
            return RateConstant.of(0);
        }
        if (!equation.reversible()) {
            throw given.error("is for a reversible reaction, but the equation runs one way; write <=> for its arrow");
        }
        double order = sum(equation.products());
        if (ratio == null) {
            return RateConstantReader.read(given, order, reading);
        }
        if (K_REVERSE.isIn(node)) {
            throw ratio.error("cannot stand beside \"kReverse\", since each fixes the other");
        }
        double value = k.value() / reading.units().convert(ratio, Dimension.concentrationTo(order - forwardOrder));
        if (Double.isInfinite(value)) {
            throw ratio.error("is too small: k/K is beyond the largest number, about 1.8e308");
        }
        return new RateConstant(value, k.referenceTemperature(), k.activationEnergy());
    }

    private static double sum(Map<String, Double> orders) {
        double total = 0;
        for (double order : orders.values()) {
            total += order;
        }
        return total;
    }
}
