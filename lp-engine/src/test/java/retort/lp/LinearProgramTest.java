package retort.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private final LinearProgram.Builder builder = LinearProgram.builder();
    private final int x = builder.addColumn("x", 1, 0, 1);
    private final int y = builder.addColumn("y", 1, 0, 1);
    private final int row = builder.addRow("r", 0, 1);

    @Test
    void editsOfOneCoefficientApplyInOrderAndZerosAreDropped() {
        builder.addTerm(row, y, 9).coefficient(row, y, 2).addTerm(row, y, 3);
        builder.addTerm(row, x, 4).addTerm(row, x, -4);
        LinearProgram program = builder.build();
        assertThat(program.nonzeroCount()).isOne();
        assertThat(program.row(row).index(0)).isEqualTo(y);
        assertThat(program.coefficient(row, y)).isEqualTo(5);
    }

    @Test
    void aBuiltProgramIsNotChangedByItsBuilders() {
        LinearProgram first = builder.coefficient(row, x, 2).build();
        builder.addTerm(row, x, 1).cost(x, 7).addColumn("z", 0, 0, 1);
        first.toBuilder().rowBounds(row, 5, 6).addRow("s", 0, 0);
        assertThat(builder.build().coefficient(row, x)).isEqualTo(3);
        assertThat(first.coefficient(row, x)).isEqualTo(2);
        assertThat(first.cost(x)).isOne();
        assertThat(first.rowUpper(row)).isOne();
        assertThat(first.columnIndex("z")).isEqualTo(-1);
        assertThat(first.rowIndex("s")).isEqualTo(-1);
    }

    @Test
    void aMadeUpNameAvoidsTheGivenOnes() {
        int unnamed = builder.addColumn(null, 0, 0, 1);
        int named = builder.addColumn("C3", 0, 0, 1);
        LinearProgram program = builder.build();
        assertThat(program.columnName(unnamed)).isEqualTo("C3_");
        assertThat(program.columnIndex("C3_")).isEqualTo(unnamed);
        assertThat(program.columnIndex("C3")).isEqualTo(named);
    }

    @Test
    void refusesWhatIsNotALinearProgram() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.addColumn("x", 0, 0, 1))
                .withMessageContaining("x");
        assertThatIllegalArgumentException().isThrownBy(() -> builder.cost(x, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.rowBounds(row, Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.coefficient(row, x, Double.POSITIVE_INFINITY));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.coefficient(row + 1, x, 1));
    }
}
