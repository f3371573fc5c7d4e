package retort.cli.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import retort.cli.output.ConsoleText;
import retort.cli.output.Json;
import retort.cli.output.OutputException;
import retort.cli.output.OutputFolder;
import retort.cli.scenario.Document;
import retort.cli.study.block.Block;
import retort.cli.study.block.BlockCodec;
import retort.cli.study.block.BlockText;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.Share;
import retort.cli.study.summary.Sample;
import retort.cli.study.summary.Summary;
import retort.cli.view.Presentation;

/** Runs a sweep: straight to the output stream, or through a checkpoint into a folder. */
final class SweepRun {
    /** A block, and what a worker thread has made of it for the output. */
    private record Solved<T>(Block block, T product) {}

    private final Document document;
    private final Sweep sweep;
    private final RunOptions options;
    private final Share share;
    private final Tally tally = new Tally();
    private final Sample sample;

    SweepRun(Document document, Sweep sweep, RunOptions options) {
        this.document = document;
        this.sweep = sweep;
        this.options = options;
        share = new Share(sweep.grid().size(), 0, 1);
        sample = new Sample(sweep.grid());
    }

    Outcome run() throws IOException {
        sweep.requireOutputs();
        Path folder = options.folder();
        if (folder != null) {
            runInto(folder);
        } else if (options.json()) {
            SweepJson json = new SweepJson(document.kind().name(), options.out());
            solve(0, BlockText::json, json::add);
            json.finish(tally);
        } else {
            solve(0, block -> block, block -> {});
            print(presentation());
        }
        return new Outcome(tally.status(), tally.warnings());
    }

    private void runInto(Path path) throws IOException {
        String fingerprint = Fingerprint.of(document);
        Path file = OutputFolder.stateOf(path).resolve(Checkpoint.nameOf(share));
        Presentation presentation;
        try (OutputFolder folder = new OutputFolder(path, fingerprint, options.force(), SweepFiles.names());
                Checkpoint checkpoint = Checkpoint.openToWrite(file)) {
            folder.claim();
            checkpoint.restart(new Checkpoint.Header(
                    fingerprint,
                    share,
                    document.kind().name(),
                    Json.indented(Json.valueOf(document.root())),
                    document.folder().toAbsolutePath().toString()));
            solve(0, BlockCodec::encode, checkpoint::append);
            checkpoint.sync();
            presentation = presentation();
            SavedBlocks blocks = new SavedBlocks(List.of(checkpoint), share.blocks(), options.threads());
            new SweepFiles(document.kind().name(), blocks, tally).write(presentation, folder);
        } catch (IOException e) {
            throw OutputException.of(file, "written", e);
        }
        if (options.json()) {
            Files.copy(path.resolve(SingleRun.RESULT), options.out());
        } else {
            print(presentation);
        }
    }

    /** Solves the share's blocks from the nth on. */
    private <T> void solve(long from, Function<Block, T> product, InOrder.Sink<T> sink) throws IOException {
        boolean seen = options.folder() != null || !options.json();
        try (Progress progress = new Progress(
                options.progress(), System::nanoTime, share.pointsIn(share.blocks()), share.pointsIn(from))) {
            InOrder.run(
                    LongStream.range(from, share.blocks()).iterator(),
                    options.threads(),
                    nth -> {
                        Block block = sweep.solve(share.start(nth), share.end(nth));
                        return new Solved<>(block, product.apply(block));
                    },
                    solved -> {
                        sink.accept(solved.product());
                        tally.add(solved.block());
                        if (seen) {
                            sample.add(solved.block());
                        }
                        progress.advance(solved.block().rows().size());
                    });
        }
    }

    private Presentation presentation() {
        return Summary.of(
                sample, sweep.specimen(), tally.outcome(), !sweep.outputs().keepsAll());
    }

    private void print(Presentation presentation) throws IOException {
        options.out().write(ConsoleText.of(document.title(), presentation).getBytes(StandardCharsets.UTF_8));
    }
}
