package retort.cli.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import retort.cli.output.Json;
import retort.cli.output.OutputException;
import retort.cli.output.OutputFolder;
import retort.cli.scenario.Document;
import retort.cli.study.block.Block;
import retort.cli.study.block.BlockCodec;
import retort.cli.study.block.BlockText;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.CheckpointFolder;
import retort.cli.study.block.Share;
import retort.cli.study.summary.Sample;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;

/** Runs a sweep, or one shard of it: straight to the output stream, or through a checkpoint into a folder. */
final class SweepRun {
    /** A block, and what a worker thread has made of it for the output. */
    private record Solved<T>(Block block, T product) {}

    private final Document document;
    private final Sweep sweep;
    private final RunOptions options;
    private final Share share;
    private final Tally tally;
    private final Sample sample;
    private long blocksDone;

    SweepRun(Document document, Sweep sweep, RunOptions options) {
        this.document = document;
        this.sweep = sweep;
        this.options = options;
        RunOptions.Shard shard = options.shard();
        long points = sweep.grid().size();
        share = shard == null ? new Share(points, 0, 1) : new Share(points, shard.index(), shard.count());
        tally = new Tally(sweep.grid().warnings());
        sample = new Sample(sweep.grid());
    }

    Outcome run() throws IOException {
        sweep.requireOutputs();
        Path folder = options.folder();
        if (folder != null) {
            runInto(folder);
        } else if (options.json()) {
            SweepJson json = new SweepJson(document.kind().name(), share, options.out());
            solveTheRest(BlockText::json, json::add);
            json.finish(tally);
        } else {
            solveTheRest(block -> block, block -> {});
            options.print(document.title(), presentation());
        }
        return new Outcome(tally.status(), tally.warnings());
    }

    private void runInto(Path path) throws IOException {
        Checkpoint.Header header = new Checkpoint.Header(
                sweep.fingerprint(document),
                share,
                document.kind().name(),
                document.title(),
                Json.indented(Json.valueOf(document.root())),
                document.folder().toAbsolutePath().toString());
        try (OutputFolder folder = new OutputFolder(path, header.fingerprint(), options.force(), SweepFiles.names());
                Checkpoint checkpoint = Checkpoint.openToWrite(CheckpointFolder.pathOf(path, share))) {
            fill(checkpoint, header, folder);
            SavedBlocks blocks = new SavedBlocks(List.of(checkpoint), share.blocks(), options.threads());
            SweepFiles files = new SweepFiles(header, blocks, tally);
            if (share.isWhole()) {
                publish(files, folder);
            } else if (options.json()) {
                files.writeJson(options.out());
            } else {
                options.print(document.title(), presentation());
            }
        }
    }

    private void publish(SweepFiles files, OutputFolder folder) throws IOException {
        try {
            files.publish(presentation(), folder, options);
        } catch (OutputException e) {
            throw e.and("Every point is solved and saved: with --resume, the same command only writes the files.");
        }
    }

    /** Brings the checkpoint to its last block. */
    private void fill(Checkpoint checkpoint, Checkpoint.Header header, OutputFolder folder) {
        boolean same = checkpoint.isOf(header.fingerprint());
        if (checkpoint.header() != null && !same && !options.force()) {
            throw new OutputException(
                    folder.path(),
                    "holds a sweep of a different scenario or data file; choose another folder, or add --force to replace it");
        }
        if (same && !options.resume() && !options.force()) {
            refuseToDiscard(checkpoint, folder.path());
        }
        folder.claim();
        if (options.force()) {
            CheckpointFolder.removeOthers(folder.path(), header.fingerprint(), checkpoint.path());
        }
        try {
            if (same && options.resume()) {
                for (ByteBuffer record; blocksDone < share.blocks() && (record = checkpoint.next()) != null; ) {
                    take(BlockCodec.decode(record));
                }
                checkpoint.dropRest();
            } else {
                checkpoint.restart(header);
            }
            solveTheRest(BlockCodec::encode, checkpoint::append);
            checkpoint.sync();
        } catch (IOException e) {
            throw OutputException.of(checkpoint.path(), "written", e)
                    .and("So far " + saved(blocksDone) + " are saved: --resume goes on from there.");
        }
    }

    private void refuseToDiscard(Checkpoint checkpoint, Path folder) {
        long found = checkpoint.countBlocks();
        if (found > 0 && found < share.blocks()) {
            throw new OutputException(
                    folder,
                    "holds an unfinished sweep, with " + saved(found)
                            + " solved; add --resume to go on, or --force to start again");
        }
    }

    private String saved(long blocks) {
        return Numbers.count(share.pointsIn(blocks)) + " of " + Numbers.count(share.pointsIn(share.blocks()), "point");
    }

    private <T> void solveTheRest(Function<Block, T> product, InOrder.Sink<T> sink) throws IOException {
        try (Progress progress = new Progress(
                options.progress(), System::nanoTime, share.pointsIn(share.blocks()), share.pointsIn(blocksDone))) {
            InOrder.run(
                    LongStream.range(blocksDone, share.blocks()).iterator(),
                    options.threads(),
                    nth -> {
                        Block block = sweep.solve(share.start(nth), share.end(nth));
                        return new Solved<>(block, product.apply(block));
                    },
                    solved -> {
                        sink.accept(solved.product());
                        take(solved.block());
                        progress.advance(solved.block().rows().size());
                    });
        }
    }

    private void take(Block block) {
        blocksDone++;
        tally.add(block);
        if (share.isWhole() && (options.folder() != null || !options.json())) {
            sample.add(block);
        }
    }

    private Presentation presentation() {
        if (share.isWhole()) {
            return sweep.present(sample, tally);
        }
        return new Presentation()
                .answer("Shard " + share.shard() + "/" + share.shards() + ". " + tally.outcome() + ".")
                .note(
                        options.folder() == null
                                ? "Nothing was saved, since there is no --out."
                                : "When all " + share.shards() + " shards are done, \"retort merge\" joins them.");
    }
}
