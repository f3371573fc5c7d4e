package retort.cli.scenario.plan;

import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.MapShape;
import retort.cli.input.shape.NumberShape;
import retort.cli.input.shape.Shape;
import retort.lp.plan.Flow;
import retort.lp.plan.Limit;

/** The fields of a plan, and where in them each flow and limit is written. */
final class PlanFields {
    static final int MOST_PERIODS = 2000;
    private static final int MOST_PARTS = 20_000;
    private static final double LARGEST = 1e15;

    private static final NumberShape NUMBER = Shape.number().atLeast(-LARGEST).atMost(LARGEST);
    private static final NumberShape AMOUNT = NUMBER.nonNegative();
    private static final Shape NUMBERS = perPeriod(NUMBER, NUMBER);
    private static final Shape AMOUNT_LIMITS = perPeriod(AMOUNT, Shape.orNull(AMOUNT));
    private static final Shape LIMITS = perPeriod(NUMBER, Shape.orNull(NUMBER));

    static final Field PERIODS = Field.optional(
            "periods",
            Shape.either(
                    Shape.integer(1, MOST_PERIODS), Shape.listOf(Shape.text()).sized(1, MOST_PERIODS)),
            "How many periods there are, or their names. By default 1. Any price, cost or limit may then be a list with one"
                    + " entry a period, where `null` is no limit.");

    static final Field PRICE = Field.required("price", NUMBERS, "The price of one unit.");
    static final Field MIN = Field.optional("min", AMOUNT_LIMITS, "The least amount in a period. By default 0.");
    static final Field MAX = Field.optional(
            "max",
            AMOUNT_LIMITS,
            "The most in a period: the availability, or the demand. By default there is no limit.");
    static final Field PURCHASES = Field.optional(
            "purchases", byName(Shape.object(PRICE, MIN, MAX)), "The streams that can be bought, by name.");

    static final Field FEED_COST =
            Field.optional("cost", NUMBERS, "The cost per unit of this feed, besides the unit's own.");
    static final Field YIELDS = Field.required(
            "yields", byName(NUMBER), "What one unit of this feed gives of each stream. A negative yield is consumed.");
    static final Field CAPACITY = Field.optional(
            "capacity",
            AMOUNT_LIMITS,
            "The most that it takes in a period, of all feeds together. By default there is no limit.");
    static final Field UNIT_COST =
            Field.optional("cost", NUMBERS, "The operating cost per unit of feed. By default 0.");
    static final Field FEEDS = Field.required(
            "feeds", byName(Shape.object(YIELDS, FEED_COST)).nonEmpty(), "The streams that it can take, by name.");
    static final Field UNITS = Field.optional(
            "processUnits", byName(Shape.object(CAPACITY, MIN, UNIT_COST, FEEDS)), "The process units, by name.");

    static final Field EQUATION = Field.required(
            "equation",
            Shape.text(),
            "Such as `A + B -> 2 C`, or `A <=> B` to run both ways. `-> A` brings A in, and `A ->` takes it out.");
    static final Field LEAST_FLUX =
            Field.optional("min", LIMITS, "The least flux. By default 0, or no limit if the reaction runs both ways.");
    static final Field MOST_FLUX = Field.optional("max", LIMITS, "The largest flux. By default there is no limit.");
    static final Field VALUE =
            Field.optional("value", NUMBERS, "What one unit of flux adds to the objective. By default 0.");
    static final Field REACTIONS = Field.optional(
            "reactions",
            byName(Shape.either(Shape.text(), Shape.object(EQUATION, LEAST_FLUX, MOST_FLUX, VALUE))),
            "Reactions at steady state, by name: an equation alone, or an object. Their species are streams.");

    static final Field COMPONENTS = Field.optional(
            "components",
            Shape.listOf(Shape.text()).sized(1, MOST_PARTS),
            "The streams that it may be blended from. By default, the stream with the product's name.");
    static final Field LEAST_QUALITY = Field.optional("min", LIMITS, "The least that the blend may have.");
    static final Field MOST_QUALITY = Field.optional("max", LIMITS, "The most that the blend may have.");
    static final Field SPECIFICATION = Field.optional(
            "qualities",
            Shape.mapOf(Shape.object(LEAST_QUALITY, MOST_QUALITY)).sized(0, 100),
            "The limits on each quality named.");
    static final Field PRODUCTS = Field.optional(
            "products", byName(Shape.object(PRICE, MIN, MAX, COMPONENTS, SPECIFICATION)), "What can be sold, by name.");
    static final Field QUALITIES = Field.optional(
            "qualities",
            byName(Shape.mapOf(NUMBER).sized(0, 100)),
            "For each stream, the qualities that blend in proportion to amount, such as `{\"octane\": 93.7}`.");

    static final Field ROOM = Field.optional(
            "capacity", AMOUNT_LIMITS, "The most in stock at the end of a period. By default there is no limit.");
    static final Field LEAST_STOCK =
            Field.optional("min", AMOUNT_LIMITS, "The least in stock at the end of a period. By default 0.");
    static final Field HOLDING_COST =
            Field.optional("cost", NUMBERS, "The holding cost per unit in stock at the end of a period. By default 0.");
    static final Field OPENING = Field.optional("opening", AMOUNT, "The stock before the first period. By default 0.");
    static final Field CLOSING =
            Field.optional("closing", AMOUNT, "The exact stock after the last period. By default, whatever pays best.");
    static final Field STORAGE = Field.optional(
            "storage",
            byName(Shape.object(ROOM, LEAST_STOCK, HOLDING_COST, OPENING, CLOSING)),
            "The streams and products that can be kept from one period to the next, by name.");

    static final List<Field> ALL = List.of(PERIODS, PURCHASES, UNITS, REACTIONS, QUALITIES, PRODUCTS, STORAGE);

    private PlanFields() {}

    private static Shape perPeriod(Shape constant, Shape entry) {
        return Shape.either(constant, Shape.listOf(entry).sized(1, MOST_PERIODS));
    }

    private static MapShape byName(Shape value) {
        return Shape.mapOf(value).sized(0, MOST_PARTS);
    }

    /** The field that holds the owners of this type of flow. */
    static Field section(Flow.Type type) {
        return switch (type) {
            case PURCHASE -> PURCHASES;
            case FEED -> UNITS;
            case REACTION -> REACTIONS;
            case BLEND, SALE -> PRODUCTS;
            case STOCK -> STORAGE;
        };
    }

    /** A limit goes by its path in the scenario, which is what {@code --set} takes to change it. */
    static String path(Limit limit) {
        String owner = limit.owner();
        Field side = limit.upper() ? MAX : MIN;
        FieldPath path = switch (limit.type()) {
            case PURCHASE -> FieldPath.of(PURCHASES.name(), owner, side.name());
            case THROUGHPUT -> FieldPath.of(UNITS.name(), owner, (limit.upper() ? CAPACITY : MIN).name());
            case FLUX -> FieldPath.of(REACTIONS.name(), owner, side.name());
            case SALES -> FieldPath.of(PRODUCTS.name(), owner, side.name());
            case QUALITY -> FieldPath.of(PRODUCTS.name(), owner, SPECIFICATION.name(), limit.quality(), side.name());
            case STOCK -> FieldPath.of(STORAGE.name(), owner, (limit.upper() ? ROOM : LEAST_STOCK).name());
            case CLOSING_STOCK -> FieldPath.of(STORAGE.name(), owner, CLOSING.name());
        };
        return path.toString();
    }
}
