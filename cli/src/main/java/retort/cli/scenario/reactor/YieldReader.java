package retort.cli.scenario.reactor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.Equation;
import retort.mixing.kinetics.Reaction;

/** Reads which yields and selectivities a scenario asks for. */
final class YieldReader {
    private static final int MAX_YIELDS = 100;

    /** Two routes to a product that differ by less than this agree. */
    private static final double SAME = 1e-9;

    private static final Field PRODUCT = Field.required("product", Shape.text(), "A species that a reaction forms.");
    private static final Field REACTANT = Field.required("reactant", Shape.text(), "A species that is fed.");
    private static final Field FACTOR = Field.optional(
            "factor",
            Shape.number().positive(),
            "The moles of reactant that go into one mole of product. The default follows from the equations.");
    private static final Shape ONE = Shape.object(PRODUCT, REACTANT, FACTOR);

    static final Field YIELD = Field.optional(
            "yield",
            Shape.either(ONE, Shape.listOf(ONE).sized(1, MAX_YIELDS)),
            "A product and a reactant, or a list of such pairs. Each model's result gains `yield` and `selectivity`:"
                    + " the share of the reactant fed, and of the reactant consumed, that ends up in the product.");

    private YieldReader() {}

    static Yields read(ReactorProblem problem, Reading reading) {
        Node asked = YIELD.find(reading.root());
        if (asked == null || !reading.knowsSpecies()) {
            return new Yields(List.of());
        }
        Set<String> products = new HashSet<>();
        return new Yields(Check.each(asked.is(Node.Type.OBJECT) ? List.of(asked) : asked.items(), node -> {
            Yield next = one(node, problem);
            if (!products.add(next.product())) {
                throw PRODUCT.in(node).error("is listed twice, and results are keyed by the product");
            }
            return next;
        }));
    }

    private static Yield one(Node node, ReactorProblem problem) {
        String product = species(PRODUCT.in(node), problem);
        String reactant = species(REACTANT.in(node), problem);
        if (Roles.fed(problem, reactant) == 0) {
            throw REACTANT.in(node).error("\"" + reactant + "\" is not fed, so no yield can be measured against it");
        }
        if (product.equals(reactant)) {
            throw PRODUCT.in(node).error("must differ from the reactant");
        }
        double factor = FACTOR.isIn(node) ? FACTOR.number(node) : factor(node, problem, product, reactant);
        return new Yield(product, reactant, factor, Roles.fed(problem, reactant), Roles.fed(problem, product));
    }

    private static String species(Node name, ReactorProblem problem) {
        String species = name.text().strip();
        Species.require(species, name.location(), problem.species(), "");
        return species;
    }

    /** Follows the reactant through the equations, as written, into everything that is made from it. */
    private static double factor(Node node, ReactorProblem problem, String product, String reactant) {
        Map<String, Double> content = new HashMap<>(Map.of(reactant, 1.0));
        Set<String> ambiguous = new HashSet<>();
        // A species has its content once all that goes into it has. So each pass settles one more step of a chain.
        for (int pass = 0; pass < problem.species().size(); pass++) {
            Map<String, Double> next = new HashMap<>(Map.of(reactant, 1.0));
            Set<String> nextAmbiguous = new HashSet<>();
            for (Reaction reaction : problem.reactions()) {
                carry(reaction.equation(), content, ambiguous, next, nextAmbiguous);
            }
            nextAmbiguous.remove(reactant);
            if (next.equals(content) && nextAmbiguous.equals(ambiguous)) {
                break;
            }
            content = next;
            ambiguous = nextAmbiguous;
        }
        Double factor = content.get(product);
        if (factor == null || ambiguous.contains(product)) {
            throw node.error("the equations lead from " + reactant + " to " + product
                    + (factor == null ? " by no route" : " by routes of different stoichiometry")
                    + "; give \"factor\", the moles of " + reactant + " that go into one mole of " + product);
        }
        return factor;
    }

    private static void carry(
            Equation equation,
            Map<String, Double> content,
            Set<String> ambiguous,
            Map<String, Double> next,
            Set<String> nextAmbiguous) {
        double consumed = 0;
        boolean unsure = false;
        for (String species : equation.reactants().keySet()) {
            double used = Math.max(0, -equation.coefficient(species));
            consumed += used * content.getOrDefault(species, 0.0);
            unsure |= used > 0 && ambiguous.contains(species);
        }
        for (String species : equation.products().keySet()) {
            if (consumed > 0 && equation.coefficient(species) > 0) {
                double each = consumed / equation.coefficient(species);
                Double earlier = next.putIfAbsent(species, each);
                if (unsure || (earlier != null && Math.abs(earlier - each) > SAME * each)) {
                    nextAmbiguous.add(species);
                }
            }
        }
    }
}
