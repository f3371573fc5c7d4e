package retort.cli.scenario.lp.model;

import java.util.List;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.lp.LinearProgram;

/** The fields that add to a model or change its numbers. A scenario has them, and so does each of its what-ifs. */
public final class Changes {
    private static final int MOST = 100_000;
    private static final Shape NUMBERS = Shape.mapOf(Shape.number()).sized(0, MOST);
    private static final Shape LIMITS =
            Shape.listOf(Shape.orNull(Shape.number())).sized(2, 2);

    private static final Field EXPRESSION =
            Field.required("expression", Shape.text(), "The constraint, such as `A + B >= 30`.");
    private static final Field PENALTY = Field.optional(
            "penalty",
            Shape.number().nonNegative(),
            "Makes the constraint soft: it may be missed, and the objective worsens by this much for each unit.");
    public static final Field CONSTRAINTS = Field.optional(
            "constraints",
            Shape.mapOf(Shape.either(Shape.text(), Shape.object(EXPRESSION, PENALTY)))
                    .sized(0, MOST),
            "Constraints by name, such as `4 A + 2 B <= 80`, `A = 0.8 B` or `2 <= A - B <= 5`.");
    private static final Field BOUNDS = Field.optional(
            "bounds",
            Shape.mapOf(LIMITS).sized(0, MOST),
            "`[lower, upper]` for each variable named, where `null` is no bound. By default a variable is at least 0.");
    private static final Field RHS = Field.optional(
            "rhs",
            Shape.mapOf(Shape.either(Shape.number(), LIMITS)).sized(0, MOST),
            "A new right-hand side, or `[lower, upper]`, for each constraint named."
                    + " It counts with all variables on the left and all constants on the right.");
    private static final Field COSTS =
            Field.optional("costs", NUMBERS, "A new coefficient in the objective for each variable named.");
    private static final Field COEFFICIENTS = Field.optional(
            "coefficients",
            Shape.mapOf(NUMBERS).sized(0, MOST),
            "New coefficients, by constraint and then by variable, with all variables on the left.");

    private static final Field NEW_COST =
            Field.optional("cost", Shape.number(), "Its coefficient in the objective. By default 0.");
    private static final Field NEW_COLUMN =
            Field.optional("coefficients", NUMBERS, "Its coefficient in each constraint named.");
    public static final Field VARIABLES = Field.optional(
            "variables",
            Shape.mapOf(Shape.object(NEW_COST, NEW_COLUMN)).sized(0, MOST),
            "New variables by name, each with its column. `bounds` may name them.");

    /** Those that change numbers, and add no row or column. */
    public static final List<Field> OF_NUMBERS = List.of(BOUNDS, RHS, COSTS, COEFFICIENTS);

    private Changes() {}

    /** The model with the {@link #VARIABLES} of an object added. */
    public static Model addVariables(Model model, Node object) {
        ModelBuilder builder = new ModelBuilder(model);
        VARIABLES.entries(object).forEach((name, variable) -> {
            if (model.program().columnIndex(name) >= 0) {
                throw variable.error("is in the model already; \"costs\" and \"coefficients\" change it");
            }
            int column = builder.column(name, variable);
            builder.program.cost(column, ModelBuilder.checked(NEW_COST.number(variable, 0), variable));
            NEW_COLUMN
                    .entries(variable)
                    .forEach((row, value) ->
                            builder.coefficient(model.constraint(row, key(value)), column, name, value));
        });
        return builder.build();
    }

    /**
     * The model with the {@link #CONSTRAINTS} of an object added.
     *
     * @param mayDeclare whether a name that the model lacks is a new variable, and not a slip
     */
    public static Model addConstraints(Model model, Node object, Parameters parameters, boolean mayDeclare) {
        ModelBuilder builder = new ModelBuilder(model);
        Check.each(CONSTRAINTS.entries(object).entrySet(), named -> {
            Node entry = named.getValue();
            boolean plain = entry.is(Node.Type.TEXT);
            Node text = plain ? entry : EXPRESSION.in(entry);
            Constraint constraint = new AlgebraParser(text, parameters).constraint();
            if (!mayDeclare) {
                constraint.left().variables().forEach(variable -> model.variable(variable, text.location()));
            }
            return builder.constraint(named.getKey(), constraint, plain ? null : PENALTY.find(entry), text);
        });
        return builder.build();
    }

    /** The model with the changes {@link #OF_NUMBERS} that an object holds. */
    public static Model changeNumbers(Model model, Node object) {
        ModelBuilder builder = new ModelBuilder(model);
        LinearProgram.Builder program = builder.program;
        BOUNDS.entries(object)
                .forEach((name, limits) ->
                        program.columnBounds(model.variable(name, key(limits)), lower(limits), upper(limits)));
        COSTS.entries(object)
                .forEach((name, cost) ->
                        program.cost(model.variable(name, key(cost)), ModelBuilder.checked(cost.number(), cost)));
        RHS.entries(object)
                .forEach((name, value) -> changeRightSide(model, program, model.constraint(name, key(value)), value));
        COEFFICIENTS.entries(object).forEach((name, terms) -> {
            int row = model.constraint(name, key(terms));
            terms.fields()
                    .forEach((variable, value) ->
                            builder.coefficient(row, model.variable(variable, key(value)), variable, value));
        });
        return builder.build();
    }

    private static void changeRightSide(Model model, LinearProgram.Builder program, int row, Node value) {
        boolean hasLower = Double.isFinite(program.rowLower(row));
        boolean hasUpper = Double.isFinite(program.rowUpper(row));
        if (value.is(Node.Type.LIST)) {
            boolean newSide =
                    (!hasLower && Double.isFinite(lower(value))) || (!hasUpper && Double.isFinite(upper(value)));
            if (newSide && model.leftSides.containsKey(row)) {
                throw value.error(
                        "cannot put a limit on the other side of a soft constraint, or one with abs, max or min");
            }
            program.rowBounds(row, lower(value), upper(value));
        } else if (hasLower == hasUpper && program.rowLower(row) != program.rowUpper(row)) {
            throw value.error(
                    "must be [lower, upper], since this constraint has " + (hasLower ? "two limits" : "no limit"));
        } else {
            double lower = hasLower ? limit(value, -1) : program.rowLower(row);
            double upper = hasUpper ? limit(value, 1) : program.rowUpper(row);
            program.rowBounds(row, lower, upper);
        }
    }

    private static double lower(Node pair) {
        return limit(pair.items().get(0), -1);
    }

    private static double upper(Node pair) {
        return limit(pair.items().get(1), 1);
    }

    /** A lower (sign −1) or an upper (1) limit, which is infinite if it is null or huge. */
    private static double limit(Node given, int sign) {
        boolean none = given.is(Node.Type.NULL) || sign * given.number() >= ModelBuilder.INFINITE;
        return none ? sign * Double.POSITIVE_INFINITY : ModelBuilder.checked(given.number(), given);
    }

    private static Location key(Node value) {
        return value.location().key();
    }
}
