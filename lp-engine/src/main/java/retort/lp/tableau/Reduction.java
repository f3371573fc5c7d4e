package retort.lp.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import retort.lp.LinearProgram;
import retort.lp.reformulation.StandardForm;

/** The equations of a program's standard form after exact Gauss–Jordan reduction, taken in the order written. */
public final class Reduction {
    private final LinearProgram program;
    private final StandardForm form;
    private final ExactMatrix matrix;
    private final List<Integer> redundant = new ArrayList<>();
    private final List<Integer> contradictory = new ArrayList<>();
    private int rank;

    public Reduction(LinearProgram program) {
        this.program = program;
        form = new StandardForm(program);
        LinearProgram equations = form.program();
        matrix = new ExactMatrix(equations, 0, 0);
        for (int i = 0; i < equations.rowCount(); i++) {
            int column = matrix.firstNonzero(i, equations.columnCount());
            if (column >= 0) {
                matrix.pivot(i, column);
                rank++;
            } else {
                (matrix.sign(i, equations.columnCount()) == 0 ? redundant : contradictory).add(i);
            }
        }
    }

    public StandardForm form() {
        return form;
    }

    /** The rank of the left sides. */
    public int rank() {
        return rank;
    }

    /** The equations that are combinations of earlier ones. */
    public List<Integer> redundantRows() {
        return List.copyOf(redundant);
    }

    /** The equations whose left side is such a combination, but whose right side is not. */
    public List<Integer> contradictoryRows() {
        return List.copyOf(contradictory);
    }

    /** The number of ways to choose a basis, which the time for {@link #basicFeasibleSolutions} is in proportion to. */
    public double choices() {
        double choices = 1;
        for (int k = 1; k <= rank; k++) {
            choices = choices * (form.program().columnCount() - rank + k) / k;
        }
        return Math.rint(choices);
    }

    /** The solution of every feasible basis. A degenerate point comes once for each of its bases. */
    public List<Vertex> basicFeasibleSolutions() {
        List<Vertex> found = new ArrayList<>();
        int[] basis = new int[form.program().rowCount()];
        Arrays.fill(basis, -1);
        if (contradictory.isEmpty()) {
            extend(matrix, basis, 0, rank, found);
        }
        return found;
    }

    /** Tries each way to add so many columns from {@code first} on. Bases that start alike share those pivots. */
    private void extend(ExactMatrix reduced, int[] basis, int first, int missing, List<Vertex> found) {
        int columns = form.program().columnCount();
        if (missing == 0) {
            if (IntStream.range(0, basis.length).allMatch(i -> reduced.sign(i, columns) >= 0)) {
                found.add(Vertex.of(program, form, reduced, basis));
            }
            return;
        }
        for (int j = first; j <= columns - missing; j++) {
            int row = 0;
            while (row < basis.length && (basis[row] >= 0 || reduced.sign(row, j) == 0)) {
                row++;
            }
            if (row < basis.length) {
                ExactMatrix next = new ExactMatrix(reduced);
                next.pivot(row, j);
                basis[row] = j;
                extend(next, basis, j + 1, missing - 1, found);
                basis[row] = -1;
            }
        }
    }
}
