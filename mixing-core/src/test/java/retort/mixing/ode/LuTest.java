package retort.mixing.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LuTest {
    private static final int SIZE = 70;

    @Property(tries = 40, seed = "1")
    void bothEliminationsRecoverTheVectorThatWasMultiplied(
            @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double density) {
        for (Lu lu : List.of(new DenseLu(SIZE), new SparseLu(SIZE))) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] x = random.doubles(SIZE).toArray();
            double[] product = new double[SIZE];
            for (int i = 0; i < SIZE; i++) {
                for (int j = 0; j < SIZE; j++) {
                    // The dominant entries lie off the diagonal, so that rows must be exchanged.
                    double entry = j == (i + 3) % SIZE
                            ? SIZE
                            : random.nextDouble() < density * density ? random.nextDouble(-1, 1) : 0;
                    lu.matrix()[i * SIZE + j] = entry;
                    product[i] += entry * x[j];
                }
            }
            assertThat(lu.factor()).isTrue();
            assertThat(lu.lostAPivot()).isFalse();
            lu.solve(product);
            assertThat(product).containsExactly(x, within(1e-12));
        }
    }

    @Test
    void aSingularMatrixIsRefusedAndOneThatIsSingularButForRoundingIsNoticed() {
        for (Lu lu : List.of(new DenseLu(2), new SparseLu(2))) {
            System.arraycopy(new double[] {1, -1, -1, 1}, 0, lu.matrix(), 0, 4);
            assertThat(lu.factor()).isFalse();
            System.arraycopy(new double[] {1e15 + 1, -1e15, -1e15, 1e15 + 1}, 0, lu.matrix(), 0, 4);
            assertThat(lu.factor()).isTrue();
            assertThat(lu.lostAPivot()).isTrue();
        }
    }
}
