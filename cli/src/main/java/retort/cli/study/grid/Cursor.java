package retort.cli.study.grid;

import java.util.Arrays;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;

/**
 * Walks a grid, for one thread. What the slower dimensions set stays the very same nodes from point to point, so a
 * reader that keys its cache on nodes builds those parts once.
 */
public final class Cursor {
    private final Grid grid;
    private final Document base;
    private final int[] positions;

    /** Entry d is the scenario with the first d dimensions set. */
    private final Node[] roots;

    /** Entry d holds the reported values of dimension d. */
    private final Tree[] values;

    private int valid;

    public Cursor(Grid grid, Document base) {
        this.grid = grid;
        this.base = base;
        int count = grid.dimensions().size();
        positions = new int[count];
        Arrays.fill(positions, -1);
        values = new Tree[count];
        roots = new Node[count + 1];
        roots[0] = base.root();
    }

    /** Moves to a point, and returns its swept values by their names. */
    public Tree moveTo(long index) {
        Tree at = new Tree();
        for (int d = 0; d < positions.length; d++) {
            int position = grid.position(index, d);
            if (position != positions[d]) {
                positions[d] = position;
                valid = Math.min(valid, d);
                values[d] = new Tree();
                for (Grid.Key key : grid.dimensions().get(d).keys()) {
                    values[d].addValue(key.name(), key.values().reported(position));
                }
            }
            at.addAll(values[d]);
        }
        return at;
    }

    /** The scenario at the current point. A path that cannot be set is bad input. */
    public Document document() {
        for (; valid < positions.length; valid++) {
            Node root = roots[valid];
            for (Grid.Key key : grid.dimensions().get(valid).keys()) {
                Node value = key.values().node(positions[valid]);
                root = value == null ? root : root.with(key.path(), value);
            }
            roots[valid + 1] = root;
        }
        return base.withRoot(roots[valid]);
    }
}
