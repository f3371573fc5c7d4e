package retort.lp.reformulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import retort.lp.LinearProgram;
import retort.lp.SmallPrograms;

class ReformulationTest {
    @Property(tries = 500, seed = "1")
    void theDualHasTheSameOptimum(@ForAll long seed) {
        LinearProgram program = SmallPrograms.of(seed);
        double primal = SmallPrograms.optimum(program);
        double dual = SmallPrograms.optimum(Dual.of(program));
        if (Double.isNaN(primal)) {
            assertThat(Double.isFinite(dual)).isFalse();
        } else {
            SmallPrograms.assertSame(dual, Double.isInfinite(primal) ? Double.NaN : primal);
        }
    }

    @Property(tries = 500, seed = "2")
    void theStandardFormIsEquationsInNonNegativeVariablesWithTheSameOptimum(@ForAll long seed) {
        LinearProgram program = SmallPrograms.of(seed);
        LinearProgram form = new StandardForm(program).program();
        for (int i = 0; i < form.rowCount(); i++) {
            assertThat(form.rowLower(i)).isEqualTo(form.rowUpper(i)).isNotNegative();
        }
        for (int j = 0; j < form.columnCount(); j++) {
            assertThat(List.of(form.columnLower(j), form.columnUpper(j)))
                    .containsExactly(0.0, Double.POSITIVE_INFINITY);
        }
        SmallPrograms.assertSame(SmallPrograms.optimum(form), SmallPrograms.optimum(program));
    }
}
