package retort.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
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
    /** How many points, spread over the grid, are tried before a fault is taken to be in all of them. */
    private static final int PROBES = 24;

    private final Document base;
    private final Grid grid;
    private final Outputs outputs;
    private final Workspace workspace;
    /** One of the points' scenarios, to be asked how to show the sweep; null if no probe could be read. */
    private final @Nullable Scenario specimen;

    /** Reads the grid, and refuses a scenario that is bad at any value of the swept fields. */
    Sweep(Document base, Grid grid, Outputs outputs, Workspace workspace) {
        this.base = base;
        this.grid = grid;
        this.outputs = outputs;
        this.workspace = workspace;
        specimen = firstValid();
    }

    Grid grid() {
        return grid;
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
                Answer answer = cursor.document().read(shared).solve();
                Tree result = outputs.select(answer.tree(base.kind()));
                rows.add(flattener.flatten(at, result, answer.status(), answer.warnings()));
            } catch (RuntimeException | StackOverflowError failure) {
                String cause = cause(failure);
                Answer none = new Answer(Status.FAILED, new Tree(), List.of(), Presentation::new);
                Tree result = outputs.select(none.tree(base.kind())).add("message", cause);
                rows.add(flattener.flatten(at, result, Status.FAILED, List.of(cause)));
                // The solve may have left a warm start half changed.
                shared = workspace.forBlock();
            }
        }
        return new Block(first, rows);
    }

    /** The whole result of one point, solved on its own. A failure is thrown. */
    Tree resultAt(long index) {
        Tree at = new Cursor(grid, base).moveTo(index);
        return new Tree().add("at", at).addAll(readAt(index).solve().tree(base.kind()));
    }

    /** Refuses {@code outputs} that no result has, before a long sweep is spent on them. */
    void requireOutputs() {
        List<FieldPath> missing = new ArrayList<>(outputs.paths());
        Tree solved = null;
        for (long index : probes()) {
            if (missing.isEmpty()) {
                return;
            }
            Answer answer = answerAt(index);
            if (answer != null) {
                Tree result = answer.tree(base.kind());
                missing.removeIf(path -> Outputs.has(result, path));
                solved = answer.status().exit() == 0 ? result : solved;
            }
        }
        if (!missing.isEmpty() && solved != null) {
            throw outputs.unknown(missing.get(0), solved);
        }
    }

    private @Nullable Answer answerAt(long index) {
        try {
            return readAt(index).solve();
        } catch (RuntimeException recordedWhenItsTurnComes) {
            return null;
        }
    }

    /**
     * A bad value fails its own point, and the rest go on. But where every probe fails for the same cause, or there are
     * no other points, the fault is in the scenario.
     */
    private @Nullable Scenario firstValid() {
        boolean onlyBadInput = true;
        List<InputException> faults = new ArrayList<>();
        Set<String> causes = new LinkedHashSet<>();
        for (long index : probes()) {
            try {
                return readAt(index);
            } catch (InputException fault) {
                faults.add(fault);
                causes.add(cause(fault));
            } catch (SolverException | ArithmeticException notTheInputsFault) {
                onlyBadInput = false;
            }
        }
        if (onlyBadInput && (causes.size() == 1 || grid.size() <= PROBES)) {
            throw faults.get(0);
        }
        return null;
    }

    private Scenario readAt(long index) {
        Cursor cursor = new Cursor(grid, base);
        cursor.moveTo(index);
        Workspace own = workspace.forBlock();
        own.moveTo(index);
        return cursor.document().read(own);
    }

    /** Every point of a small grid. On a larger one, steps of the golden ratio fall in step with no dimension. */
    private long[] probes() {
        double golden = (Math.sqrt(5) - 1) / 2;
        return grid.size() <= PROBES
                ? LongStream.range(0, grid.size()).toArray()
                : LongStream.range(0, PROBES)
                        .map(i -> i == 1 ? grid.size() - 1 : (long) (i * golden % 1 * grid.size()))
                        .toArray();
    }

    /** Leaves out the file's name, which would make the results depend on the folder that the run started in. */
    private static String cause(Throwable failure) {
        if (failure instanceof InputException input) {
            InputException.Fault fault = input.faults().get(0);
            FieldPath path = fault.location().path();
            return (path.isRoot() ? "" : path + ": ") + fault.message();
        }
        boolean expected = failure instanceof SolverException || failure instanceof ArithmeticException;
        return expected
                ? String.valueOf(failure.getMessage())
                : "a fault in Retort itself (" + failure.getClass().getSimpleName()
                        + "); run this point alone to see it";
    }
}
