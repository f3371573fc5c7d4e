package retort.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.cli.study.grid.Grid;

/** A scenario with what it says about its own runs: the points to solve it at, and the outputs to keep. */
public final class Study {
    public static final Field SWEEP = Grid.SWEEP;
    public static final Field CASES = Grid.CASES;
    public static final Field OUTPUTS = Outputs.FIELD;

    private final Document whole;
    private final Document base;
    private final Outputs outputs;

    /** Checks the study's own fields. The rest is checked at each point, since a sweep may supply what it lacks. */
    public Study(Document document) {
        Check check = new Check();
        Node root = document.root();
        for (Field field : List.of(SWEEP, CASES, OUTPUTS)) {
            if (field.isIn(root)) {
                field.shape().conform(field.in(root), check);
                root = root.without(field.name());
            }
        }
        whole = document;
        base = document.withRoot(root);
        if (!check.passed()) {
            throw withTheOtherFaults(check);
        }
        outputs = new Outputs(document.root());
    }

    public boolean isSweep() {
        return SWEEP.isIn(whole.root()) || CASES.isIn(whole.root());
    }

    /** How many points a scenario has, and at how many of them it was read and found valid. */
    public record Checked(long points, int read) {}

    /** Refuses bad input without solving anything. Unlike a run, it also refuses a sweep with one bad value. */
    public Checked check() {
        if (!isSweep()) {
            base.read(Workspace.forCheck());
            return new Checked(1, 1);
        }
        Grid grid = grid();
        return new Checked(grid.size(), new Probes(base, grid, Workspace.forCheck()).check());
    }

    /**
     * Solves the scenario and writes its result.
     *
     * @throws IOException only if the stream of the options cannot be written
     */
    public Outcome run(RunOptions options) throws IOException {
        if (options.shard() != null || options.resume()) {
            requireSweep(options.resume() ? "--resume" : "--shard");
        }
        return isSweep() ? new SweepRun(whole, sweep(), options).run() : SingleRun.run(whole, base, outputs, options);
    }

    /** The whole result at every point, each with its {@code at}, for a study that is small enough to keep. */
    public List<Tree> results(int threads) throws IOException {
        if (!isSweep()) {
            return List.of(base.read(new Workspace(threads)).solve().tree(base.kind()));
        }
        Sweep sweep = sweep();
        List<Tree> results = new ArrayList<>();
        InOrder.run(LongStream.range(0, sweep.grid().size()).iterator(), threads, sweep::resultAt, results::add);
        return results;
    }

    /** Checks the sweep as a run would, and divides it into shards that write to a folder. */
    public SplitSweep split(int shards, Path folder) {
        requireSweep("a job array");
        Sweep sweep = sweep();
        sweep.requireOutputs();
        return new SplitSweep(sweep.fingerprint(whole), sweep.grid().size(), shards, folder);
    }

    private void requireSweep(String user) {
        if (!isSweep()) {
            throw whole.root().error(user + " needs a \"sweep\", and this scenario has none");
        }
    }

    Sweep sweep() {
        return new Sweep(base, grid(), outputs, new Workspace(1));
    }

    private Grid grid() {
        Check check = new Check();
        Grid grid = check.attempt(() -> Grid.read(whole));
        if (grid == null) {
            throw withTheOtherFaults(check);
        }
        return grid;
    }

    /** The faults of a study that cannot be read, with those of its scenario that no swept value could have mended. */
    private InputException withTheOtherFaults(Check check) {
        check.attemptApartFrom(Grid.pathsThatMayVary(whole.root()), () -> base.read(Workspace.forCheck()));
        return check.failure();
    }
}
