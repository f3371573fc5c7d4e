package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.cli.result.Tree;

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
        List<String> known = new ArrayList<>();
        for (FieldPath other : numbersOf(result)) {
            known.add(other.toString());
        }
        throw new InputException(
                where, "the result has no number at " + path + Suggestions.hint(path.toString(), known));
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
