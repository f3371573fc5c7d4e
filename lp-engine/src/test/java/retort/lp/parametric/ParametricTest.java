package retort.lp.parametric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.SmallPrograms;
import retort.lp.Variable;

class ParametricTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Property(tries = 600, seed = "1")
    void theCurveIsWhatSolvingAfreshGives(@ForAll long seed, @ForAll boolean ofRow) {
        LinearProgram program = SmallPrograms.of(seed);
        Variable moving = ofRow && program.rowCount() > 0 ? Variable.row(0) : Variable.column(0);
        LpSolver solver = new LpSolver();
        if (Double.isNaN(Parametric.present(program, moving))
                || !(solver.solve(program) instanceof LpResult.Optimal optimal)) {
            return;
        }
        List<Piece> pieces = Parametric.trace(solver, program, optimal.solution(), moving, -INFINITY, INFINITY);

        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            double from = Double.isFinite(piece.from()) ? piece.from() : Math.min(piece.to(), 0) - 1000;
            double to = Double.isFinite(piece.to()) ? piece.to() : Math.max(from, 0) + 1000;
            double start = at(program, moving, from);
            SmallPrograms.assertSame(at(program, moving, (from + to) / 2), start + piece.slope() * (to - from) / 2);
            SmallPrograms.assertSame(at(program, moving, to), start + piece.slope() * (to - from));
            if (Double.isFinite(piece.to())) {
                SmallPrograms.assertSame(piece.objectiveTo(), at(program, moving, to));
            }
            if (k > 0) {
                assertThat(piece.from()).isEqualTo(pieces.get(k - 1).to());
                assertThat(Math.abs(piece.slope() - pieces.get(k - 1).slope())).isGreaterThan(1e-6);
            }
        }
        for (double beyond : new double[] {
            pieces.get(0).from() - 1e-3, pieces.get(pieces.size() - 1).to() + 1e-3
        }) {
            assertThat(Double.isFinite(beyond) && Double.isFinite(at(program, moving, beyond)))
                    .isFalse();
        }
    }

    private static double at(LinearProgram program, Variable moving, double value) {
        LinearProgram.Builder changed = program.toBuilder();
        if (moving.isRow()) {
            changed.rowBounds(
                    0,
                    Double.isFinite(program.rowLower(0)) ? value : -INFINITY,
                    Double.isFinite(program.rowUpper(0)) ? value : INFINITY);
        } else {
            changed.cost(0, value);
        }
        return SmallPrograms.optimum(changed.build());
    }
}
