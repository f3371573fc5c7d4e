package retort.cli.scenario.lp.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.lp.LinearProgram;
import retort.lp.tableau.Reduction;
import retort.lp.tableau.Vertex;

/** The rank of a program's equations, its redundant rows and, if they are few, all its basic feasible solutions. */
public final class Bases implements Lesson {
    private static final int MOST_ROWS = 50;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_CHOICES = 5000;

    private final LinearProgram program;
    private @Nullable Found found;

    private record Found(Reduction reduction, @Nullable List<Vertex> solutions) {}

    private Bases(LinearProgram program) {
        this.program = program;
    }

    /** Refuses, at the field that asks, a program that is too large. */
    public static Bases read(Node asked, LinearProgram program) {
        Exact.requireSmall(program, MOST_ROWS, MOST_COLUMNS, asked, "to reduce exactly");
        return new Bases(program);
    }

    private Found found() {
        if (found == null) {
            Reduction reduction = new Reduction(program);
            boolean few = reduction.rank() <= Steps.MOST_ROWS && reduction.choices() <= MOST_CHOICES;
            found = new Found(reduction, few ? reduction.basicFeasibleSolutions() : null);
        }
        return found;
    }

    @Override
    public Tree fields() {
        List<Vertex> solutions = found().solutions;
        Tree bases = Exact.rank(found().reduction)
                .addValue(
                        "feasible",
                        solutions == null
                                ? null
                                : solutions.stream().map(this::tree).toList());
        return new Tree().add("bases", bases);
    }

    private Tree tree(Vertex vertex) {
        return new Tree()
                .add("basis", names(vertex))
                .add("values", Exact.byName(program::columnName, vertex.values()))
                .add("objective", Exact.text(vertex.objective()));
    }

    private List<String> names(Vertex vertex) {
        return vertex.basis().stream()
                .sorted()
                .map(found().reduction.form().program()::columnName)
                .toList();
    }

    @Override
    public void show(Presentation page) {
        page.note(Exact.rankInWords(found().reduction));
        List<Vertex> solutions = found().solutions;
        if (solutions == null) {
            page.note("Its basic feasible solutions are not listed: the limits are a rank of " + Steps.MOST_ROWS
                    + " and " + Numbers.count(MOST_CHOICES) + " ways to choose a basis.");
            return;
        }
        Table table = new Table("bases", "Basic feasible solutions").columns("basis");
        IntStream.range(0, program.columnCount()).mapToObj(program::columnName).forEach(table::columns);
        table.columns("objective");
        for (Vertex vertex : solutions) {
            List<String> cells = new ArrayList<>(List.of(String.join(", ", names(vertex))));
            cells.addAll(Exact.texts(vertex.values()));
            cells.add(Exact.text(vertex.objective()));
            table.rowOf(cells);
        }
        page.add(table)
                .note("Feasible bases: " + solutions.size() + " of "
                        + Numbers.count((long) found().reduction.choices(), "choice") + ".");
    }
}
