package retort.cli.input.shape;

import java.util.List;
import java.util.function.Supplier;
import retort.cli.input.Node;
import retort.cli.input.units.Dimension;

/**
 * What a field may hold. A reader declares its fields once, as constants, and reads through them:
 *
 * <pre>{@code
 * static final Field N = Field.required("n", Shape.number().positive(), "Number of tanks, not necessarily whole.");
 * static final Field TAU = Field.required("tau", Shape.quantity(Dimension.TIME).positive(), "Mean residence time.");
 * static final Shape SHAPE = Shape.object(N, TAU);
 * new TanksInSeries(N.number(node), TAU.quantity(node, units));
 * }</pre>
 *
 * By the time a reader sees a node it conforms: names and choices have their declared spelling, quoted numbers are
 * numbers, and required fields are there.
 */
public sealed interface Shape
        permits NumberShape,
                TextShape,
                BooleanShape,
                ListShape,
                MapShape,
                ObjectShape,
                TaggedShape,
                EitherShape,
                NamedShape,
                AnyShape {
    /** The node in its declared spelling, which is the same node if nothing changes. What is wrong goes to the check. */
    Node conform(Node node, Check check);

    /** Whether a value of this outline is meant as this shape, even if it is wrong in detail. */
    boolean admits(Node node);

    /** What it is, to follow "must be". */
    String words();

    /** A number without a unit. */
    static NumberShape number() {
        return NumberShape.PLAIN;
    }

    /** A whole number between these limits, both included. */
    static NumberShape integer(long least, long most) {
        return new NumberShape(false, null, true, least, true, most);
    }

    /** A number that may carry a unit of this dimension. */
    static NumberShape quantity(Dimension dimension) {
        return NumberShape.PLAIN.withUnit(dimension);
    }

    /** A number that may carry a unit whose dimension only the reader knows, such as a rate constant. */
    static NumberShape quantity() {
        return NumberShape.PLAIN.withUnit(null);
    }

    static Shape text() {
        return new TextShape(List.of(), false);
    }

    /** One of these words. */
    static Shape choice(String... words) {
        return new TextShape(List.of(words), false);
    }

    /** The name of a data file, found relative to the scenario. */
    static Shape file() {
        return new TextShape(List.of(), true);
    }

    static Shape bool() {
        return new BooleanShape();
    }

    static ListShape listOf(Shape item) {
        return new ListShape(item, 0, Integer.MAX_VALUE);
    }

    /** An object whose names the user chooses, such as species. */
    static MapShape mapOf(Shape value) {
        return new MapShape(value, 0, Integer.MAX_VALUE);
    }

    static ObjectShape object(Field... fields) {
        return new ObjectShape(List.of(fields));
    }

    /** An object whose {@code type} says which other fields it has. The type's name alone stands for such an object. */
    static TaggedShape tagged(List<Variant> variants) {
        return new TaggedShape(variants);
    }

    /** The first of these that admits the value. */
    static Shape either(Shape... options) {
        return new EitherShape(List.of(options), false);
    }

    /** This shape, or null where null has a meaning of its own. */
    static Shape orNull(Shape shape) {
        return new EitherShape(List.of(shape), true);
    }

    /** A shape that is used in several places or inside itself, and is described once under its name. */
    static Shape named(String name, Supplier<Shape> definition) {
        return new NamedShape(name, definition);
    }

    /** Any JSON value. */
    static Shape any() {
        return new AnyShape();
    }
}
