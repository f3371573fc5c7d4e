package retort.cli.scenario.reactor;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.micromixing.Consecutive;
import retort.mixing.micromixing.ExchangeWithMean;
import retort.mixing.micromixing.ParallelPaths;
import retort.mixing.micromixing.TwoEnvironment;
import retort.rtd.Rtd;

/**
 * Reads a model that lies between segregation and maximum mixedness, from its own parameter or from the degree of
 * segregation that it is to have.
 *
 * @param parameterOf reads back the parameter that was found
 */
record PartialModelReader<M extends MixingModel>(
        Variant variant,
        Field parameter,
        DoubleFunction<M> withParameter,
        BiFunction<Rtd, Double, M> withSegregation,
        ToDoubleFunction<MixingModel> parameterOf)
        implements ModelReader {
    static final Shape RATE = Shape.quantity(Dimension.FREQUENCY).nonNegative();

    static final Field SEGREGATION = Field.optional(
            "segregation",
            Shape.number().nonNegative().atMost(1),
            "In place of the model's parameter: Danckwerts' J, from the least that the RTD allows up to 1. The result"
                    + " gives the parameter that was found.");

    private static final Field AGE = Field.optional(
            "age", Shape.quantity(Dimension.TIME).nonNegative(), "The age α* up to which fluid is segregated.");
    private static final Field TRANSFER_RATE =
            Field.optional("transferRate", RATE, "The share of the segregated fluid that mixes per unit time.");
    private static final Field EXCHANGE_RATE =
            Field.optional("exchangeRate", RATE, "The rate at which an element's composition approaches the mean.");

    static final ModelReader CONSECUTIVE = new PartialModelReader<>(
            Variant.of(
                    "consecutive", "Segregated up to an age, and mixed after (Weinstein and Adler).", AGE, SEGREGATION),
            AGE,
            Consecutive::new,
            Consecutive::withSegregation,
            model -> ((Consecutive) model).age());

    static final ModelReader PARALLEL = new PartialModelReader<>(
            Variant.of(
                    "parallel",
                    "Fluid that leaves by an age is segregated, and the rest is mixed (Weinstein and Adler).",
                    AGE,
                    SEGREGATION),
            AGE,
            ParallelPaths::new,
            ParallelPaths::withSegregation,
            model -> ((ParallelPaths) model).age());

    static final ModelReader TWO_ENVIRONMENT = new PartialModelReader<>(
            Variant.of(
                    "two-environment",
                    "Segregated fluid passes into a mixed environment at a steady rate (Ng and Rippin).",
                    TRANSFER_RATE,
                    SEGREGATION),
            TRANSFER_RATE,
            TwoEnvironment::new,
            TwoEnvironment::withSegregation,
            model -> ((TwoEnvironment) model).transferRate());

    static final ModelReader IEM = new PartialModelReader<>(
            Variant.of(
                    "iem",
                    "Each element exchanges with the mean of those that leave with it.",
                    EXCHANGE_RATE,
                    SEGREGATION),
            EXCHANGE_RATE,
            ExchangeWithMean::new,
            ExchangeWithMean::withSegregation,
            model -> ((ExchangeWithMean) model).exchangeRate());

    @Override
    public M read(Node model, ReactorProblem problem, Reading reading) {
        if (parameter.isIn(model) == SEGREGATION.isIn(model)) {
            throw model.error("the model \"" + variant.name() + "\" needs either \"" + parameter.name()
                    + "\" or \"segregation\"" + (parameter.isIn(model) ? ", not both" : ""));
        }
        if (parameter.isIn(model)) {
            return withParameter.apply(parameter.quantity(model, reading.units()));
        }
        try {
            return withSegregation.apply(problem.rtd(), SEGREGATION.number(model));
        } catch (IllegalArgumentException e) {
            throw SEGREGATION.in(model).error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Map<String, Double> found(Node node, MixingModel model) {
        return SEGREGATION.isIn(node) ? Map.of(parameter.name(), parameterOf.applyAsDouble(model)) : Map.of();
    }
}
