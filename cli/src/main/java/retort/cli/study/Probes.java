package retort.cli.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.InputException.Fault;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.study.grid.Cursor;
import retort.cli.study.grid.Grid;

/** Tries some points of a sweep ahead of the run, to tell a fault of the scenario from a fault of one value. */
record Probes(Document base, Grid grid, Workspace workspace) {
    /** How many points, spread over the grid, are tried before a fault is taken to be in all of them. */
    private static final int SPREAD = 24;
    /** How many points a check reads, besides the spread. */
    private static final int MOST_CHECKED = 2000;

    /**
     * The scenario of the first probe that can be read, or null. A bad value fails its own point, and the rest go on.
     * But where every probe fails for the same cause, or there are no other points, the scenario is refused.
     */
    @Nullable
    Scenario firstValid() {
        boolean onlyBadInput = true;
        List<InputException> faults = new ArrayList<>();
        Set<String> causes = new HashSet<>();
        for (long index : spread()) {
            try {
                return readAt(index);
            } catch (InputException fault) {
                faults.add(fault);
                causes.add(fault.withoutFile());
            } catch (SolverException | ArithmeticException notTheInputsFault) {
                onlyBadInput = false;
            }
        }
        if (onlyBadInput && (causes.size() == 1 || grid.size() <= SPREAD)) {
            throw faults.get(0);
        }
        return null;
    }

    /** Refuses an output that no solved probe has. */
    void require(Outputs outputs) {
        List<FieldPath> missing = new ArrayList<>(outputs.paths());
        Tree solved = null;
        for (long index : spread()) {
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

    /** Refuses every bad value that it meets, and gives the number of points that it read. */
    int check() {
        List<Fault> faults = new ArrayList<>();
        Cursor cursor = new Cursor(grid, base);
        long[] indices = checked();
        for (int i = 0; i < indices.length && faults.size() < InputException.MOST_FAULTS; i++) {
            cursor.moveTo(indices[i]);
            try {
                cursor.document().read(workspace);
            } catch (InputException error) {
                for (Fault fault : error.faults()) {
                    if (faults.stream().noneMatch(known -> isOneSlip(known, fault))) {
                        faults.add(fault);
                    }
                }
            } catch (SolverException | ArithmeticException notTheInputsFault) {
                continue;
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return indices.length;
    }

    /** A range that is half bad is one slip, and so is a misspelled path, though each of its values is refused. */
    private static boolean isOneSlip(Fault one, Fault other) {
        return one.location().isSameAs(other.location())
                || (one.message().equals(other.message())
                        && one.location().path().equals(other.location().path()));
    }

    /** The scenario at one point, read with nothing left over from another. */
    Scenario readAt(long index) {
        Cursor cursor = new Cursor(grid, base);
        cursor.moveTo(index);
        Workspace own = workspace.forBlock();
        own.moveTo(index);
        return cursor.document().read(own);
    }

    private @Nullable Answer answerAt(long index) {
        try {
            return readAt(index).solve();
        } catch (RuntimeException recordedWhenItsTurnComes) {
            return null;
        }
    }

    /** Every point of a small grid. On a larger one, steps of the golden ratio fall in step with no dimension. */
    private long[] spread() {
        double golden = (Math.sqrt(5) - 1) / 2;
        return grid.size() <= SPREAD
                ? LongStream.range(0, grid.size()).toArray()
                : LongStream.range(0, SPREAD)
                        .map(i -> i == 1 ? grid.size() - 1 : (long) (i * golden % 1 * grid.size()))
                        .toArray();
    }

    /** Every point if they are few. Otherwise the spread, and values along each dimension from its first to its last. */
    private long[] checked() {
        if (grid.size() <= MOST_CHECKED) {
            return LongStream.range(0, grid.size()).toArray();
        }
        LongStream.Builder indices = LongStream.builder();
        int dimensions = grid.dimensions().size();
        for (int d = 0; d < dimensions; d++) {
            long last = grid.dimensions().get(d).size() - 1;
            long steps = Math.min(last, MOST_CHECKED / dimensions);
            for (long step = 1; step <= steps; step++) {
                indices.add(grid.indexAlong(d, (int) (step * last / steps)));
            }
        }
        return LongStream.concat(LongStream.of(spread()), indices.build())
                .sorted()
                .distinct()
                .toArray();
    }
}
