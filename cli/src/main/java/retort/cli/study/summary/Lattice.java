package retort.cli.study.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Evenly spread positions along each dimension of a grid, ends included. Its nodes are numbered as a grid's are. */
final class Lattice {
    private final int[][] positions;
    private final int size;

    /** Thins a grid of these sizes to at most so many nodes, sparing its short dimensions. */
    Lattice(int[] sizes, int most) {
        positions = new int[sizes.length][];
        Integer[] shortFirst = IntStream.range(0, sizes.length).boxed().toArray(Integer[]::new);
        Arrays.sort(shortFirst, Comparator.comparingInt(d -> sizes[d]));
        int nodes = 1;
        for (int i = 0; i < sizes.length; i++) {
            int d = shortFirst[i];
            int fair = (int) (Math.pow(most / nodes, 1.0 / (sizes.length - i)) + 1e-9);
            positions[d] = spread(sizes[d], fair);
            nodes *= positions[d].length;
        }
        size = nodes;
    }

    /** At most so many of the positions from 0 up to {@code size}, evenly spread. */
    static int[] spread(int size, int most) {
        int limit = Math.min(size, most);
        // A few positions fewer are worth it if they come at equal steps, and so at round values.
        int count = IntStream.iterate(limit, n -> n > 2 && 3 * n >= 2 * limit, n -> n - 1)
                .filter(n -> (size - 1) % (n - 1) == 0)
                .findFirst()
                .orElse(limit);
        return IntStream.range(0, count)
                .map(i -> count == 1 ? 0 : (int) Math.round(i * (size - 1.0) / (count - 1)))
                .toArray();
    }

    int size() {
        return size;
    }

    int[] positions(int dimension) {
        return positions[dimension];
    }

    /** The grid's position along a dimension at one of the nodes. */
    int position(int node, int dimension) {
        int rest = node;
        for (int d = positions.length - 1; d > dimension; d--) {
            rest /= positions[d].length;
        }
        return positions[dimension][rest % positions[dimension].length];
    }

    /** The index in the whole grid of one of the nodes. It rises with the node's number. */
    long index(int node, int[] sizes) {
        long index = 0;
        for (int d = 0; d < sizes.length; d++) {
            index = index * sizes[d] + position(node, d);
        }
        return index;
    }
}
