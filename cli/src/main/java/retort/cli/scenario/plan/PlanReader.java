package retort.cli.scenario.plan;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.view.Numbers;
import retort.lp.plan.Flow;
import retort.lp.plan.Plan;
import retort.lp.plan.PlanException;
import retort.lp.plan.PlanProgram;
import retort.lp.plan.Schedule;
import retort.mixing.kinetics.Equation;
import retort.mixing.kinetics.NotationException;

/** Reads a plan, and points at the field where it makes no sense. */
final class PlanReader {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Stands for the empty side of an exchange reaction, which a chemical equation may not have. */
    private static final String OUTSIDE = "_outside_";

    private static final Pattern ARROW_FIRST = Pattern.compile("^\\s*[-<=⇌⇄↔→]");
    private static final Pattern ARROW_LAST = Pattern.compile("[>⇌⇄↔→]\\s*$");

    private final Node root;
    private final List<String> periods;
    private final Check check = new Check();

    PlanReader(Node root) {
        this.root = root;
        periods = periods(PlanFields.PERIODS.find(root));
    }

    PlanProgram read() {
        Plan plan = new Plan(
                periods,
                each(
                        PlanFields.PURCHASES,
                        root,
                        (name, node) ->
                                new Plan.Purchase(schedule(PlanFields.PRICE, node, 0), span(node, PlanFields.MAX))),
                each(PlanFields.UNITS, root, (name, node) -> unit(node)),
                each(PlanFields.REACTIONS, root, (name, node) -> reaction(node)),
                each(PlanFields.PRODUCTS, root, this::product),
                each(PlanFields.STORAGE, root, (name, node) -> store(node)),
                each(PlanFields.QUALITIES, root, (name, node) -> numbers(node)));
        check.finish();
        if (plan.products().isEmpty() && plan.reactions().isEmpty()) {
            throw root.error("a plan needs \"products\" or \"reactions\"");
        }
        PlanProgram program = written(plan);
        Set<String> streams = new LinkedHashSet<>(program.streams());
        PlanFields.QUALITIES.entries(root).forEach((stream, node) -> {
            if (!streams.contains(stream)) {
                throw new InputException(
                        node.location().key(), "no stream has this name" + Suggestions.hint(stream, streams));
            }
        });
        return program;
    }

    private PlanProgram written(Plan plan) {
        try {
            return new PlanProgram(plan);
        } catch (PlanException fault) {
            List<String> near = Suggestions.nearest(fault.stream(), fault.candidates(), 1);
            throw new InputException(
                    place(fault),
                    fault.getMessage() + (near.isEmpty() ? "" : "; did you mean \"" + near.get(0) + "\"?"));
        } catch (IllegalArgumentException tooLarge) {
            throw root.error(String.valueOf(tooLarge.getMessage()));
        }
    }

    /** Where the scenario names the stream that is at fault. */
    private Location place(PlanException fault) {
        Flow flow = fault.flow();
        Node owner = Objects.requireNonNull(
                PlanFields.section(flow.type()).entries(root).get(flow.owner()));
        if (flow.type() == Flow.Type.FEED) {
            Node feed = Objects.requireNonNull(PlanFields.FEEDS.entries(owner).get(flow.stream()));
            return PlanFields.YIELDS
                    .entries(feed)
                    .getOrDefault(fault.stream(), feed)
                    .location()
                    .key();
        }
        List<Node> components = flow.type() == Flow.Type.BLEND ? PlanFields.COMPONENTS.items(owner) : List.of();
        return components.stream()
                .filter(component -> component.text().equals(fault.stream()))
                .map(Node::location)
                .findFirst()
                .orElse(owner.location().key());
    }

    private static List<String> periods(@Nullable Node given) {
        if (given == null || given.is(Node.Type.NUMBER)) {
            return LongStream.rangeClosed(1, given == null ? 1 : given.integer())
                    .mapToObj(Long::toString)
                    .toList();
        }
        Set<String> names = new LinkedHashSet<>();
        for (Node name : given.items()) {
            if (!names.add(name.text())) {
                throw name.error("two periods are called " + name.describe());
            }
        }
        return List.copyOf(names);
    }

    /** Reads the entries of a map, and keeps the faults of all of them for the end. */
    private <T> Map<String, T> each(Field field, Node object, BiFunction<String, Node, T> reader) {
        Map<String, T> parts = new LinkedHashMap<>();
        field.entries(object).forEach((name, node) -> {
            T part = check.attempt(() -> reader.apply(name, node));
            if (part != null) {
                parts.put(name, part);
            }
        });
        return parts;
    }

    private Plan.Unit unit(Node unit) {
        return new Plan.Unit(
                span(unit, PlanFields.CAPACITY),
                schedule(PlanFields.UNIT_COST, unit, 0),
                each(
                        PlanFields.FEEDS,
                        unit,
                        (name, feed) -> new Plan.Feed(
                                schedule(PlanFields.FEED_COST, feed, 0), numbers(PlanFields.YIELDS.in(feed)))));
    }

    private Plan.Reaction reaction(Node given) {
        Node reaction =
                given.is(Node.Type.TEXT) ? Node.of(Map.of(PlanFields.EQUATION.name(), given), given.location()) : given;
        Equation equation = equation(PlanFields.EQUATION.in(reaction));
        Map<String, Double> coefficients = new LinkedHashMap<>();
        equation.species().forEach(species -> coefficients.put(species, equation.coefficient(species)));
        // A catalyst, being on both sides, needs no source.
        coefficients.entrySet().removeIf(term -> term.getKey().equals(OUTSIDE) || term.getValue() == 0);
        Plan.Span flux = span(reaction, PlanFields.MOST_FLUX);
        if (!equation.reversible() && flux.min().values().stream().anyMatch(min -> min < 0 && min > -INFINITY)) {
            throw PlanFields.LEAST_FLUX
                    .in(reaction)
                    .error("is negative, but the reaction runs one way only; write it with <=>");
        }
        return new Plan.Reaction(coefficients, equation.reversible(), flux, schedule(PlanFields.VALUE, reaction, 0));
    }

    private static Equation equation(Node text) {
        String before = ARROW_FIRST.matcher(text.text()).find() ? OUTSIDE + " " : "";
        String after = ARROW_LAST.matcher(text.text()).find() ? " " + OUTSIDE : "";
        try {
            return Equation.parse(before + text.text() + after);
        } catch (NotationException fault) {
            throw new InputException(
                    text.location().within(fault.column() - 1 - before.length()), String.valueOf(fault.getMessage()));
        }
    }

    private Plan.Product product(String name, Node product) {
        List<String> components =
                PlanFields.COMPONENTS.items(product).stream().map(Node::text).toList();
        return new Plan.Product(
                schedule(PlanFields.PRICE, product, 0),
                span(product, PlanFields.MAX),
                components.isEmpty() ? List.of(name) : components,
                each(PlanFields.SPECIFICATION, product, (quality, limits) -> specification(limits)));
    }

    /** Limits on an amount that cross make the plan infeasible, but on a quality they would only make the product vanish. */
    private Plan.Span specification(Node limits) {
        Plan.Span span = span(limits, PlanFields.MOST_QUALITY);
        if (IntStream.range(0, periods.size())
                .anyMatch(t -> span.min().at(t) > span.max().at(t))) {
            throw limits.error("has its min above its max");
        }
        return span;
    }

    private Plan.Store store(Node store) {
        return new Plan.Store(
                span(store, PlanFields.ROOM),
                schedule(PlanFields.HOLDING_COST, store, 0),
                PlanFields.OPENING.number(store, 0),
                PlanFields.CLOSING.isIn(store) ? PlanFields.CLOSING.number(store) : null);
    }

    private Plan.Span span(Node object, Field most) {
        return new Plan.Span(schedule(PlanFields.MIN, object, -INFINITY), schedule(most, object, INFINITY));
    }

    private Schedule schedule(Field field, Node object, double absent) {
        Node given = field.find(object);
        if (given == null || given.is(Node.Type.NUMBER)) {
            return Schedule.of(field.number(object, absent));
        } else if (given.items().size() != periods.size()) {
            throw given.error("must be one number, or a list with one for each period. The plan has "
                    + Numbers.count(periods.size(), "period") + ", but this list has "
                    + given.items().size());
        }
        return new Schedule(given.items().stream()
                .map(entry -> entry.is(Node.Type.NULL) ? absent : entry.number())
                .toList());
    }

    private static Map<String, Double> numbers(Node object) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        object.fields().forEach((name, value) -> numbers.put(name, value.number()));
        return numbers;
    }
}
