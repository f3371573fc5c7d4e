package retort.cli.figures;

import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.result.Tree;

/** The results of a bundled scenario: one for each point of its sweep, or just one. */
record Results(String title, List<Tree> points) {
    /** The value of a swept field at each point. */
    double[] swept(String key) {
        return numbers("at", key);
    }

    /** The points at which a swept field has this word. */
    Results where(String key, String word) {
        return new Results(
                title,
                points.stream()
                        .filter(point -> point.get("at") instanceof Tree at && word.equals(at.get(key)))
                        .toList());
    }

    /** The number under these names at each point. */
    double[] numbers(String... names) {
        return column(points, names);
    }

    /** The number under these names in each item of a list that one point has, such as its {@code curve}. */
    double[] along(int point, String list, String... names) {
        return column(points.get(point).get(list) instanceof List<?> items ? items : List.of(), names);
    }

    private static double[] column(List<?> trees, String... names) {
        FieldPath path = FieldPath.of(names);
        return trees.stream().mapToDouble(tree -> ((Tree) tree).number(path)).toArray();
    }
}
