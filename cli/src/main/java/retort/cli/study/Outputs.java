package retort.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.result.Tree;

/** The paths of a result that the user wants to keep. What is kept stays at the same path. */
final class Outputs {
    static final Field FIELD = Field.optional(
            "outputs",
            Shape.listOf(Shape.text()).sized(1, 10_000),
            "Paths into the result, such as `models.segregated.conversion.A`. Only these are kept.");

    /** The paths as a tree of steps. */
    private static final class Branch {
        private final Map<Object, Branch> steps = new LinkedHashMap<>();
        private boolean whole;
    }

    private final Map<FieldPath, Node> paths = new LinkedHashMap<>();
    private final Branch root = new Branch();

    Outputs(Node scenario) {
        keep(FieldPath.of("status"));
        for (Node given : FIELD.items(scenario)) {
            FieldPath path = FieldPath.parse(given.text(), given.location());
            paths.put(path, given);
            keep(path);
        }
    }

    private void keep(FieldPath path) {
        Branch branch = root;
        for (Object step : path.steps()) {
            branch = branch.steps.computeIfAbsent(step, unused -> new Branch());
        }
        branch.whole = true;
    }

    boolean keepsAll() {
        return paths.isEmpty();
    }

    /** The status, and those of the paths that the result has. */
    Tree select(Tree result) {
        return keepsAll() ? result : selectFrom(result, root);
    }

    List<FieldPath> paths() {
        return List.copyOf(paths.keySet());
    }

    /** Whether a result has a path, even if its value there is null. */
    static boolean has(Tree result, FieldPath path) {
        return firstMissing(result, path) == null;
    }

    /** The error for one of the paths, which a result does not have. */
    InputException unknown(FieldPath path, Tree result) {
        return paths.getOrDefault(path, paths.values().iterator().next())
                .error("the result has no " + firstMissing(result, path));
    }

    /** The path as far as its first step that leads nowhere, with a hint; null if the result has all of it. */
    private static @Nullable String firstMissing(Tree result, FieldPath path) {
        FieldPath walked = FieldPath.ROOT;
        for (Object step : path.steps()) {
            Object here = result.find(walked);
            if (step instanceof Integer index) {
                walked = walked.then(index);
                if (!(here instanceof List<?> items) || index >= items.size()) {
                    return walked.toString();
                }
            } else {
                String name = (String) step;
                walked = walked.then(name);
                if (!(here instanceof Tree tree) || tree.indexOf(name) < 0) {
                    return walked + (here instanceof Tree tree ? Suggestions.hint(name, tree.names()) : "");
                }
            }
        }
        return null;
    }

    private static Tree selectFrom(Tree tree, Branch wanted) {
        Tree kept = new Tree();
        for (Map.Entry<Object, Branch> step : wanted.steps.entrySet()) {
            int index = step.getKey() instanceof String name ? tree.indexOf(name) : -1;
            if (index >= 0) {
                kept.addValue(tree.name(index), selectFrom(tree.value(index), step.getValue()));
            }
        }
        return kept;
    }

    private static @Nullable Object selectFrom(@Nullable Object value, Branch wanted) {
        if (!wanted.whole && value instanceof Tree tree) {
            return selectFrom(tree, wanted);
        }
        if (wanted.whole || !(value instanceof List<?> items)) {
            return value;
        }
        // An empty object holds the place of each item before one that is kept, and makes no column in the CSV.
        List<@Nullable Object> kept = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Branch item = wanted.steps.get(i);
            while (item != null && kept.size() <= i) {
                kept.add(kept.size() < i ? new Tree() : selectFrom(items.get(i), item));
            }
        }
        return kept;
    }
}
