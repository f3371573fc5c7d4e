package retort.cli.study;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Source;
import retort.cli.output.OutputFolder;
import retort.cli.scenario.Document;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.Share;
import retort.cli.study.summary.Sample;
import retort.cli.view.Presentation;

/** Joins a sweep's shards into the files that a single run would have written. */
public final class Merge {
    private Merge() {}

    /**
     * Merges the shards in some folders into {@code target}.
     *
     * @param parser makes a document of a scenario's text and the folder of its data files
     * @throws IOException only if the stream of the options cannot be written
     */
    public static Outcome run(
            List<Path> folders, Path target, BiFunction<Source, Path, Document> parser, RunOptions options)
            throws IOException {
        try (ShardSet shards = ShardSet.gather(folders);
                OutputFolder folder =
                        new OutputFolder(target, shards.header().fingerprint(), options.force(), SweepFiles.names())) {
            Checkpoint.Header header = shards.header().asWhole();
            Share whole = header.share();
            SavedBlocks blocks = new SavedBlocks(shards.checkpoints(), whole.blocks(), options.threads());
            Sweep sweep = reread(header, parser);
            Sample sample = sweep == null ? null : new Sample(sweep.grid());
            Tally tally = new Tally(sweep == null ? List.of() : sweep.grid().warnings());
            blocks.forEach(block -> block, block -> {
                tally.add(block);
                if (sample != null) {
                    sample.add(block);
                }
            });
            List<String> warnings = new ArrayList<>(shards.warnings());
            Presentation presentation = new Presentation().answer(tally.outcome() + ".");
            if (sweep != null && sample != null) {
                presentation = sweep.present(sample, tally);
            } else {
                String gap = "There are no plots, since the scenario's data files are no longer as they were in "
                        + header.folder() + ". sweep.csv and result.json are complete.";
                presentation.note(gap);
                warnings.add(gap);
            }
            new SweepFiles(header, blocks, tally).publish(presentation, folder, options);
            warnings.addAll(tally.warnings());
            return new Outcome(tally.status(), warnings);
        }
    }

    /** The results stand alone, but only the scenario knows how to show them. Null if it cannot be read here. */
    private static @Nullable Sweep reread(Checkpoint.Header header, BiFunction<Source, Path, Document> parser) {
        try {
            Document document =
                    parser.apply(new Source("the shards' scenario", header.scenario()), Path.of(header.folder()));
            Sweep sweep = new Study(document).sweep();
            return sweep.fingerprint(document).equals(header.fingerprint()) ? sweep : null;
        } catch (InputException | InvalidPathException dataFileIsElsewhere) {
            return null;
        }
    }
}
