package retort.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.study.block.Block;
import retort.cli.study.block.Flattener;
import retort.cli.study.block.Row;
import retort.cli.study.grid.Cursor;
import retort.cli.study.grid.Grid;
import retort.cli.study.summary.Sample;
import retort.cli.study.summary.Summary;
import retort.cli.view.Presentation;

/** A scenario over a grid, which solves any run of its points. Threads share it. */
final class Sweep {
    private final Document base;
    private final Grid grid;
    private final Outputs outputs;
    private final Workspace workspace;
    private final Probes probes;
    /** One of the points' scenarios, to be asked how to show the sweep; null if no probe could be read. */
    private final @Nullable Scenario specimen;

    /** Reads the grid, and refuses a scenario that is bad at any value of the swept fields. */
    Sweep(Document base, Grid grid, Outputs outputs, Workspace workspace) {
        this.base = base;
        this.grid = grid;
        this.outputs = outputs;
        this.workspace = workspace;
        probes = new Probes(base, grid, workspace);
        specimen = probes.firstValid();
    }

    Grid grid() {
        return grid;
    }

    /** The fingerprint of the whole document that this sweep is from. */
    String fingerprint(Document whole) {
        return Fingerprint.of(whole, grid.listedValues());
    }

    /** The finished sweep as people see it. */
    Presentation present(Sample sample, Tally tally) {
        return Summary.of(
                sample, specimen == null ? view -> {} : specimen::showSweep, tally.outcome(), !outputs.keepsAll());
    }

    /** Solves the points from {@code first} up to {@code end}. A point that fails is a row with its cause. */
    Block solve(long first, long end) {
        Cursor cursor = new Cursor(grid, base);
        Flattener flattener = new Flattener();
        Workspace shared = workspace.forBlock();
        List<Row> rows = new ArrayList<>();
        for (long index = first; index < end; index++) {
            Tree at = cursor.moveTo(index);
            shared.moveTo(index);
            try {
                Answer answer = withoutFolder(cursor.document().read(shared).solve());
                Tree result = outputs.select(answer.tree(base.kind()));
                rows.add(flattener.flatten(at, result, answer.status(), answer.warnings()));
            } catch (RuntimeException | StackOverflowError failure) {
                String cause = base.withoutFolder(cause(failure));
                Answer none = new Answer(Status.FAILED, new Tree(), List.of(), Presentation::new);
                Tree result = outputs.select(none.tree(base.kind())).add("message", cause);
                rows.add(flattener.flatten(at, result, Status.FAILED, List.of(cause)));
                // The solve may have left a warm start half changed.
                shared = workspace.forBlock();
            }
        }
        return new Block(first, rows);
    }

    private Answer withoutFolder(Answer answer) {
        if (answer.warnings().isEmpty()) {
            return answer;
        }
        List<String> warnings =
                answer.warnings().stream().map(base::withoutFolder).toList();
        return new Answer(answer.status(), answer.fields(), warnings, answer.presentation());
    }

    /** The whole result of one point, solved on its own. A failure is thrown. */
    Tree resultAt(long index) {
        Tree at = new Cursor(grid, base).moveTo(index);
        return new Tree().add("at", at).addAll(probes.readAt(index).solve().tree(base.kind()));
    }

    /** Refuses {@code outputs} that no result has, before a long sweep is spent on them. */
    void requireOutputs() {
        probes.require(outputs);
    }

    private static String cause(Throwable failure) {
        if (failure instanceof InputException input) {
            return input.withoutFile();
        }
        boolean expected = failure instanceof SolverException || failure instanceof ArithmeticException;
        return expected
                ? String.valueOf(failure.getMessage())
                : "a fault in Retort itself (" + failure.getClass().getSimpleName()
                        + "); run this point alone to see it";
    }
}
