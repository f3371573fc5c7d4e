package retort.lp.lu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.SparseMatrix;

class BasisFactorsTest {
    /** Short columns give singular and hyper-sparse bases, and long ones reach the dense elimination. */
    @Property(tries = 60, seed = "1")
    void solvesHoldThroughRepairsAndUpdates(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 150) int size,
            @ForAll @IntRange(min = 1, max = 12) int length) {
        Random random = new Random(seed);
        SparseMatrix matrix = withLogicals(random, size, Math.min(size, length));
        int[] basic = IntStream.range(0, size).toArray();
        BasisFactors factors = new BasisFactors(matrix);
        factors.factorize(basic);
        IndexedVector column = new IndexedVector(size);
        IndexedVector row = new IndexedVector(size);
        for (int update = 0; update < 40; update++) {
            int entering = random.nextInt(matrix.columns);
            factors.solveEntering(entering, column);
            int position = IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingDouble(p -> Math.abs(column.value[p])))
                    .orElseThrow();
            factors.solveLeaving(position, row);

            double[] columnError = new double[size];
            double[] rowError = new double[size];
            matrix.addTo(columnError, entering, -1);
            for (int p = 0; p < size; p++) {
                matrix.addTo(columnError, basic[p], column.value[p]);
                rowError[p] = matrix.dot(basic[p], row.value) - (p == position ? 1 : 0);
            }
            // A stable solve leaves a residual of a modest multiple of the rounding unit times the answer's size.
            assertThat(largest(columnError)).isLessThan(1e-9 * largest(column.value));
            assertThat(largest(rowError)).isLessThan(1e-9 * largest(row.value));

            factors.update(position, column.value[position]);
            basic[position] = entering;
            if (factors.isStale()) {
                assertThat(factors.factorize(basic)).isTrue();
            }
        }
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    private static SparseMatrix withLogicals(Random random, int size, int length) {
        int[] start = new int[3 * size + 1];
        Entries entries = new Entries(2 * size * length + size);
        for (int j = 0; j < 3 * size; j++) {
            if (j < 2 * size) {
                random.ints(0, size)
                        .distinct()
                        .limit(length)
                        .forEach(i -> entries.add(i, random.nextBoolean() ? 1 : -0.75));
            } else {
                entries.add(j - 2 * size, -1);
            }
            start[j + 1] = entries.size;
        }
        return new SparseMatrix(size, 3 * size, start, entries.index, entries.value);
    }
}
