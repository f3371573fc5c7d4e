package retort.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import retort.cli.output.OutputFolder;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.CheckpointFolder;
import retort.cli.study.block.Share;

/** A sweep that is to be run by a scheduler, in shards that all write to one folder. */
public record SplitSweep(String fingerprint, long points, int shards, Path folder) {
    /** Refuses a folder that the shards would refuse, now and not after hours in a queue. */
    public void checkFolder(boolean force) {
        new OutputFolder(folder, fingerprint, force, SweepFiles.names()).close();
    }

    /** Marks the folder as this sweep's. If forced, it removes what another scenario left there. */
    public void claimFolder(boolean force) {
        try (OutputFolder claimed = new OutputFolder(folder, fingerprint, force, SweepFiles.names())) {
            claimed.claim();
        }
        if (force) {
            CheckpointFolder.removeOthers(folder, fingerprint, folder);
        }
    }

    /** The shards whose checkpoints are missing or incomplete. */
    public List<Integer> unfinished() {
        return IntStream.range(0, shards)
                .filter(shard -> !finished(new Share(points, shard, shards)))
                .boxed()
                .toList();
    }

    private boolean finished(Share share) {
        Path file = CheckpointFolder.pathOf(folder, share);
        if (!Files.exists(file)) {
            return false;
        }
        try (Checkpoint checkpoint = Checkpoint.openToRead(file)) {
            return checkpoint.isOf(fingerprint) && checkpoint.countBlocks() >= share.blocks();
        }
    }
}
