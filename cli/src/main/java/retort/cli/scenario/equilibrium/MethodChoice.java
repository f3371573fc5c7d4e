package retort.cli.scenario.equilibrium;

import java.util.Locale;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.equilibrium.solver.Method;

/** The method that a scenario asks for, and whether it wants the log of its iterations. */
record MethodChoice(Method method, boolean logged) {
    static final Field METHOD = Field.optional(
            "method",
            Shape.choice("auto", "dantzig-grid", "dantzig-columns", "bigelow", "rand"),
            "How to find the minimum. The default, `auto`, is the fastest and most accurate; the others are the classical methods.");
    static final Field ITERATIONS = Field.optional(
            "iterations",
            Shape.bool(),
            "Whether to list each iteration of a classical method, at the final temperature and pressure. The default is false.");

    static MethodChoice read(Node root) {
        String word = METHOD.text(root, "auto");
        Method method = Method.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        return new MethodChoice(method, ITERATIONS.bool(root, false));
    }

    String word() {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
