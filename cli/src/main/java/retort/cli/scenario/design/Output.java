package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.cli.result.Tree;
import retort.cli.scenario.reactor.ResultPaths;

/** A number of a result that a study follows, and the place where the user named it. */
record Output(FieldPath path, Location where) {
    static Output parse(String text, Location where) {
        return new Output(FieldPath.parse(text, where), where);
    }

    /** Its value. A result that has no such number shows that the name is wrong. */
    double in(Tree result) {
        if (result.find(path) instanceof Number number) {
            return number.doubleValue();
        }
        throw unknown(numbersOf(result).stream().map(FieldPath::toString).toList());
    }

    /** Refuses, before anything is solved, a name that no model's result will have. */
    Output requireIn(ResultPaths paths) {
        if (!paths.mayHave(path)) {
            throw unknown(paths.known());
        }
        return this;
    }

    boolean isConversion() {
        return path.startsWith(FieldPath.of("conversion"));
    }

    /** Whether it is part of the outlet over time. */
    boolean isOverTime() {
        return path.toString().startsWith("dynamics");
    }

    private InputException unknown(List<String> known) {
        String hint = switch (path.toString()) {
            case "volume" -> "; only a design with a \"flow\" has one";
            case "temperature" -> "; only a reactor with an \"energy\" balance has one";
            default -> Suggestions.hint(path.toString(), known);
        };
        return new InputException(where, "the result has no number at " + path + hint);
    }

    /** The path of every number in a result. */
    static List<FieldPath> numbersOf(Tree result) {
        List<FieldPath> paths = new ArrayList<>();
        collect(result, FieldPath.ROOT, paths);
        return paths;
    }

    private static void collect(@Nullable Object value, FieldPath path, List<FieldPath> paths) {
        if (value instanceof Number) {
            paths.add(path);
        } else if (value instanceof Tree tree) {
            for (int i = 0; i < tree.size(); i++) {
                collect(tree.value(i), path.then(tree.name(i)), paths);
            }
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                collect(items.get(i), path.then(i), paths);
            }
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
