package retort.lp.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.reformulation.StandardForm;
import retort.lp.tableau.Tableau.Cost;
import retort.lp.tableau.Tableau.Stage;
import retort.lp.tableau.Working.Outcome;

/**
 * One run of the tableau method. Two cost rows are carried along, both to be minimized: z for the objective, and w for the sum
 * of the artificial variables. Phase one prices with w, big-M with z + M·w, and phase two with z. An artificial variable that
 * has left never returns.
 */
final class Pivoting {
    private final LinearProgram program;
    private final TableauMethod method;
    private final StandardForm form;
    private final ExactMatrix matrix;
    private final List<String> columns = new ArrayList<>();
    private final List<Tableau> tableaux = new ArrayList<>();
    /** The columns that began as the identity, and so end as the inverse of the basis. */
    private final int[] firstBasis;

    private final int[] basis;
    private final int realColumns;
    private final int objectiveRow;
    private final int artificialRow;
    private final boolean maximizes;
    private int pivots;

    Pivoting(LinearProgram program, TableauMethod method) {
        this.program = program;
        this.method = method;
        maximizes = program.sense() == Sense.MAXIMIZE;
        form = new StandardForm(program);
        LinearProgram equations = form.program();
        realColumns = equations.columnCount();
        objectiveRow = equations.rowCount();
        artificialRow = objectiveRow + 1;
        IntStream.range(0, realColumns).mapToObj(equations::columnName).forEach(columns::add);
        basis = new int[equations.rowCount()];
        for (int i = 0; i < basis.length; i++) {
            basis[i] = form.origin(i).slack();
            if (basis[i] < 0 || equations.coefficient(i, basis[i]) < 0) {
                basis[i] = columns.size();
                String name = "a_" + equations.rowName(i);
                columns.add(columns.contains(name) ? name + "'" : name);
            }
        }
        firstBasis = basis.clone();
        matrix = new ExactMatrix(equations, columns.size() - realColumns, 2);
        for (int j = 0; j < realColumns; j++) {
            matrix.set(objectiveRow, j, minimized(Fractions.of(equations.cost(j))));
        }
        matrix.set(objectiveRow, columns.size(), minimized(Fractions.of(-equations.objectiveConstant())));
        for (int i = 0; i < basis.length; i++) {
            if (basis[i] >= realColumns) {
                matrix.set(i, basis[i], BigFraction.ONE);
                matrix.set(artificialRow, basis[i], BigFraction.ONE);
                matrix.pivot(i, basis[i]);
            }
        }
    }

    Working run() {
        Outcome outcome = Outcome.OPTIMAL;
        boolean hasArtificials = columns.size() > realColumns;
        boolean bigM = hasArtificials && method.start() == TableauMethod.Start.BIG_M;
        if (hasArtificials) {
            outcome = optimize(bigM ? Stage.BIG_M : Stage.PHASE_ONE);
        }
        // Big-M needs no second phase, unless an artificial variable at 0 has left M in the reduced costs.
        if (outcome == Outcome.OPTIMAL && (cleanUp() || !bigM)) {
            outcome = optimize(Stage.PHASE_TWO);
        }
        List<List<BigFraction>> inverse = new ArrayList<>();
        List<BigFraction> multipliers = new ArrayList<>();
        for (int i = 0; i < basis.length && outcome == Outcome.OPTIMAL; i++) {
            int row = i;
            inverse.add(
                    Arrays.stream(firstBasis).mapToObj(j -> matrix.get(row, j)).toList());
            multipliers.add(minimized(matrix.get(objectiveRow, firstBasis[i]))
                    .multiply(-form.origin(i).sign()));
        }
        return new Working(
                form,
                List.copyOf(columns),
                List.copyOf(tableaux),
                outcome,
                List.copyOf(inverse),
                List.copyOf(multipliers));
    }

    private Outcome optimize(Stage stage) {
        Set<Set<Integer>> visited = new HashSet<>();
        boolean rayIsWaiting = false;
        while (true) {
            int entering = entering(rayIsWaiting && !isFeasible() ? Stage.PHASE_ONE : stage);
            if (entering >= 0 && !isFeasible() && ratios(entering).isEmpty()) {
                // A ray proves nothing until a feasible point is known, so until then only the terms in M count.
                rayIsWaiting = true;
                visited.clear();
                continue;
            }
            boolean repeated = !visited.add(Arrays.stream(basis).boxed().collect(Collectors.toSet()));
            if (entering < 0 || repeated || pivots >= method.pivotLimit()) {
                record(stage, -1, Map.of(), -1);
                if (entering < 0) {
                    return isFeasible() ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
                }
                return repeated ? Outcome.CYCLING : Outcome.PIVOT_LIMIT;
            }
            Map<Integer, BigFraction> ratios = ratios(entering);
            int leaving = ratios.entrySet().stream()
                    .min(Map.Entry.<Integer, BigFraction>comparingByValue()
                            .thenComparing(ratio -> basis[ratio.getKey()]))
                    .map(Map.Entry::getKey)
                    .orElse(-1);
            record(stage, entering, ratios, leaving);
            if (leaving < 0) {
                return Outcome.UNBOUNDED;
            }
            pivot(leaving, entering);
        }
    }

    private int entering(Stage stage) {
        int chosen = -1;
        Cost best = Cost.ZERO;
        for (int j = 0; j < realColumns && (chosen < 0 || method.rule() == TableauMethod.Rule.DANTZIG); j++) {
            Cost cost = cost(stage, j);
            if (cost.compareTo(best) < 0) {
                best = cost;
                chosen = j;
            }
        }
        return chosen;
    }

    private Map<Integer, BigFraction> ratios(int column) {
        Map<Integer, BigFraction> ratios = new TreeMap<>();
        for (int i = 0; i < basis.length; i++) {
            if (matrix.sign(i, column) > 0) {
                ratios.put(i, matrix.rightSide(i).divide(matrix.get(i, column)));
            }
        }
        return Collections.unmodifiableMap(ratios);
    }

    /** Exchanges the artificial variables that are still basic, and says if any was. That of a redundant row stays. */
    private boolean cleanUp() {
        int before = pivots;
        for (int i = 0; i < basis.length; i++) {
            int column = basis[i] >= realColumns ? matrix.firstNonzero(i, realColumns) : -1;
            if (column >= 0) {
                record(Stage.CLEAN_UP, column, Map.of(), i);
                pivot(i, column);
            }
        }
        return pivots > before;
    }

    private void pivot(int row, int column) {
        matrix.pivot(row, column);
        basis[row] = column;
        pivots++;
    }

    private boolean isFeasible() {
        return matrix.sign(artificialRow, columns.size()) == 0;
    }

    /** An entry of the cost row that this stage minimizes. */
    private Cost cost(Stage stage, int column) {
        return switch (stage) {
            case PHASE_ONE -> new Cost(matrix.get(artificialRow, column), BigFraction.ZERO);
            case BIG_M -> new Cost(matrix.get(objectiveRow, column), matrix.get(artificialRow, column));
            case CLEAN_UP, PHASE_TWO -> new Cost(matrix.get(objectiveRow, column), BigFraction.ZERO);
        };
    }

    /** The same for the objective as the program states it. */
    private Cost statedCost(Stage stage, int column) {
        return maximizes && stage != Stage.PHASE_ONE ? cost(stage, column).negated() : cost(stage, column);
    }

    private BigFraction minimized(BigFraction cost) {
        return maximizes ? cost.negate() : cost;
    }

    private void record(Stage stage, int entering, Map<Integer, BigFraction> ratios, int leaving) {
        int shown = stage == Stage.PHASE_TWO ? realColumns : columns.size();
        List<List<BigFraction>> rows = new ArrayList<>();
        for (int i = 0; i < basis.length; i++) {
            int row = i;
            rows.add(IntStream.rangeClosed(0, shown)
                    .mapToObj(j -> j < shown ? matrix.get(row, j) : matrix.rightSide(row))
                    .toList());
        }
        tableaux.add(new Tableau(
                stage,
                Vertex.of(program, form, matrix, basis),
                List.copyOf(rows),
                IntStream.range(0, shown).mapToObj(j -> statedCost(stage, j)).toList(),
                statedCost(stage, columns.size()).negated(),
                entering,
                ratios,
                leaving,
                isFeasible()));
    }
}
