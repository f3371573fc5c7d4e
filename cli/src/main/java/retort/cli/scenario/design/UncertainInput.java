package retort.cli.scenario.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Quantity;

/**
 * A field that has a distribution in place of a value.
 *
 * @param quantile its value at a probability, in the knob's unit
 */
record UncertainInput(Knob knob, DoubleUnaryOperator quantile) {
    private static final Field MEAN = Field.required("mean", Shape.quantity(), "The centre.");
    private static final Field DEVIATION =
            Field.required("standardDeviation", Shape.quantity().positive(), "The spread.");
    private static final Field MIN =
            Field.optional("min", Shape.quantity(), "Where the distribution is cut off below.");
    private static final Field MAX = Field.optional("max", Shape.quantity(), "Where it is cut off above.");
    private static final Field MEDIAN =
            Field.required("median", Shape.quantity().positive(), "The centre.");
    private static final Field FACTOR = Field.required(
            "factor", Shape.number().above(1), "The geometric standard deviation: 68% lie within this factor.");
    private static final Field FROM = Field.required("from", Shape.quantity(), "The least value.");
    private static final Field TO = Field.required("to", Shape.quantity(), "The greatest value.");
    private static final Field MODE = Field.required("mode", Shape.quantity(), "The likeliest value.");

    static final Shape SHAPE = Shape.tagged(List.of(
            Variant.of("normal", "The bell curve, perhaps cut off.", MEAN, DEVIATION, MIN, MAX),
            Variant.of("lognormal", "Normal in the logarithm, as suits a rate constant.", MEDIAN, FACTOR),
            Variant.of("uniform", "Any value in a range is as likely as another.", FROM, TO),
            Variant.of("log-uniform", "Any decade in a range is as likely as another.", FROM, TO),
            Variant.of("triangular", "A range with a likeliest value.", FROM, MODE, TO)));

    static UncertainInput read(FieldPath path, Node node) {
        return switch (TaggedShape.TYPE.text(node)) {
            case "normal" -> normal(Knob.of(path, MEAN.in(node)), node);
            case "lognormal" -> lognormal(Knob.of(path, MEDIAN.in(node)), FACTOR.number(node));
            default -> bounded(Knob.of(path, FROM.in(node)), node);
        };
    }

    private static UncertainInput normal(Knob knob, Node node) {
        Quantity mean = knob.like();
        double deviation = Knob.difference(DEVIATION.in(node), mean::valueOf);
        if (!(deviation > 0)) {
            throw DEVIATION.in(node).error("is too small to tell from 0");
        }
        NormalDistribution normal = new NormalDistribution(mean.value(), deviation);
        double low = MIN.isIn(node) ? normal.cumulativeProbability(mean.valueOf(MIN.in(node))) : 0;
        double high = MAX.isIn(node) ? normal.cumulativeProbability(mean.valueOf(MAX.in(node))) : 1;
        if (!(high - low > 1e-6)) {
            throw node.error("\"min\" and \"max\" leave next to nothing of the distribution");
        }
        return new UncertainInput(knob, p -> normal.inverseCumulativeProbability(low + p * (high - low)));
    }

    private static UncertainInput lognormal(Knob knob, double factor) {
        NormalDistribution standard = new NormalDistribution(0, 1);
        return new UncertainInput(
                knob, p -> knob.like().value() * StrictMath.pow(factor, standard.inverseCumulativeProbability(p)));
    }

    private static UncertainInput bounded(Knob knob, Node node) {
        double from = knob.like().value();
        double to = knob.like().valueOf(TO.in(node));
        if (!(to > from)) {
            throw TO.in(node)
                    .error("must be greater than \"from\", but is "
                            + TO.in(node).describe());
        }
        if (MODE.isIn(node)) {
            double mode = knob.like().valueOf(MODE.in(node));
            if (mode < from || mode > to) {
                throw MODE.in(node).error("must lie between \"from\" and \"to\"");
            }
            return new UncertainInput(knob, new TriangularDistribution(from, mode, to)::inverseCumulativeProbability);
        }
        if (TaggedShape.TYPE.text(node).equals("uniform")) {
            return new UncertainInput(knob, p -> from + p * (to - from));
        }
        if (!(from > 0)) {
            throw FROM.in(node).error("must be greater than 0 on a log scale");
        }
        return new UncertainInput(knob, p -> from * StrictMath.pow(to / from, p));
    }
}
