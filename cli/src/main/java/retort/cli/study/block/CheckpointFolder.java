package retort.cli.study.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import retort.cli.output.OutputException;
import retort.cli.output.OutputFolder;

/** The checkpoints among the files of an output folder. */
public final class CheckpointFolder {
    private static final String EXTENSION = ".checkpoint";

    private CheckpointFolder() {}

    /** Where an output folder keeps a share's checkpoint. Each has its own name, so shards can share a folder. */
    public static Path pathOf(Path folder, Share share) {
        String name = share.isWhole() ? "sweep" : "shard-" + share.shard() + "-of-" + share.shards();
        return OutputFolder.stateOf(folder).resolve(name + EXTENSION);
    }

    /** The checkpoints that an output folder keeps. */
    public static List<Path> allIn(Path folder) {
        Path state = OutputFolder.stateOf(folder);
        try (Stream<Path> files = Files.isDirectory(state) ? Files.list(state) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw OutputException.of(state, "read", e);
        }
    }

    /** Deletes a folder's checkpoints of other scenarios. The spared one is not opened, which would undo its lock. */
    public static void removeOthers(Path folder, String fingerprint, Path spared) {
        for (Path other : allIn(folder)) {
            if (other.equals(spared)) {
                continue;
            }
            boolean foreign;
            try (Checkpoint checkpoint = Checkpoint.openToRead(other)) {
                // One without a header may belong to a shard that is just starting.
                foreign = checkpoint.header() != null && !checkpoint.isOf(fingerprint);
            }
            if (foreign) {
                other.toFile().delete();
            }
        }
    }
}
