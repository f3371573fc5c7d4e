package retort.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import retort.lp.presolve.Presolved;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Simplex;
import retort.lp.simplex.Tolerances;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;

class PresolveTest {
    /** The solver would mend a wrong basis without a word, so this is the only test that can see one. */
    @Property(tries = 600, seed = "1")
    void theRestoredBasisIsOptimalWithoutAnotherIteration(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int size) {
        Program whole = new RandomPrograms(seed, size).optimal().program().minimization();
        Presolved presolved = Presolved.of(whole);
        Assume.that(presolved != null);
        Simplex small = new Simplex(presolved.reduced(), null, true);
        assertThat(small.solve(new Budget(Duration.ofDays(1), 10_000), Tolerances.strict(1e-7)))
                .isEqualTo(Outcome.OPTIMAL);

        byte[] basis = presolved.restoreBasis(small.vertex());
        Simplex restored = new Simplex(whole, basis, true);
        assertThat(restored.solve(new Budget(Duration.ofDays(1), 0), Tolerances.strict(1e-6)))
                .isEqualTo(Outcome.OPTIMAL);
        byte[] kept = restored.vertex().status;
        for (int k = 0; k < basis.length; k++) {
            assertThat(kept[k] == Status.BASIC).isEqualTo(basis[k] == Status.BASIC);
        }
    }
}
