package retort.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import retort.cli.input.InputException;
import retort.cli.input.InputException.Fault;
import retort.cli.input.Location;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.CheckpointFolder;
import retort.cli.study.block.Share;
import retort.cli.view.Numbers;

/** One finished checkpoint for each shard of a sweep, found in some folders and held open. */
final class ShardSet implements AutoCloseable {
    private record Found(Path folder, Checkpoint checkpoint, Checkpoint.Header header, long blocks) {
        Share share() {
            return header.share();
        }

        boolean finished() {
            return blocks >= share().blocks();
        }

        String name() {
            return "shard " + share().shard() + "/" + share().shards();
        }
    }

    private final List<Checkpoint> opened = new ArrayList<>();
    private final List<Found> chosen = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    private ShardSet() {}

    /** Finds the shards, or refuses with all that are missing, unfinished or foreign. */
    static ShardSet gather(List<Path> folders) {
        ShardSet set = new ShardSet();
        try {
            List<Found> found = new ArrayList<>();
            folders.stream().distinct().forEach(folder -> set.search(folder, found));
            if (!found.isEmpty()) {
                set.choose(set.ofOneSplit(set.ofOneScenario(found)));
            }
            if (!set.faults.isEmpty()) {
                throw new InputException(set.faults);
            }
            return set;
        } catch (RuntimeException e) {
            set.close();
            throw e;
        }
    }

    Checkpoint.Header header() {
        return chosen.get(0).header();
    }

    /** The checkpoints, by shard. */
    List<Checkpoint> checkpoints() {
        return chosen.stream().map(Found::checkpoint).toList();
    }

    List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        opened.forEach(Checkpoint::close);
    }

    private void search(Path folder, List<Found> found) {
        int before = found.size();
        for (Path file : CheckpointFolder.allIn(folder)) {
            Checkpoint checkpoint = Checkpoint.openToRead(file);
            opened.add(checkpoint);
            Checkpoint.Header header = checkpoint.header();
            if (header != null) {
                found.add(new Found(folder, checkpoint, header, checkpoint.countBlocks()));
            }
        }
        if (found.size() == before) {
            fault(
                    folder,
                    Files.isDirectory(folder)
                            ? "holds no shard; \"retort run --shard I/N --out\" leaves one in the folder's .retort"
                            : "no such folder");
        }
    }

    /** The shards of the scenario that most of them share. The others are foreign. */
    private List<Found> ofOneScenario(List<Found> found) {
        List<Found> most = groups(found, shard -> shard.header().fingerprint()).stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        for (Found shard : found) {
            if (!shard.header().fingerprint().equals(most.get(0).header().fingerprint())) {
                fault(
                        shard.folder(),
                        "its " + shard.name() + " is foreign: it comes from a different scenario or data file than "
                                + most.get(0).name() + " in " + most.get(0).folder());
            }
        }
        return most;
    }

    /** The shards of the split that is nearest to done. A folder may still hold some of an earlier split. */
    private List<Found> ofOneSplit(List<Found> found) {
        List<Found> best = groups(found, shard -> shard.share().shards()).stream()
                .max(Comparator.comparingDouble(ShardSet::shareDone))
                .orElseThrow();
        int count = best.get(0).share().shards();
        for (Found shard : found) {
            if (shard.share().shards() != count) {
                String problem = "its " + shard.name() + " is foreign to the split into " + count;
                if (shareDone(best) < 1) {
                    fault(shard.folder(), problem);
                }
                warnings.add(shard.folder() + ": " + problem + ", and was not needed.");
            }
        }
        return best;
    }

    private static double shareDone(List<Found> split) {
        long done = split.stream()
                .filter(Found::finished)
                .map(Found::share)
                .distinct()
                .count();
        return (double) done / split.get(0).share().shards();
    }

    private void choose(List<Found> split) {
        Map<Integer, Found> furthest = new LinkedHashMap<>();
        split.forEach(shard -> furthest.merge(shard.share().shard(), shard, (a, b) -> b.blocks() > a.blocks() ? b : a));
        int count = split.get(0).share().shards();
        List<String> missing = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Found shard = furthest.get(index);
            if (shard == null) {
                missing.add(index + "/" + count);
            } else if (shard.finished()) {
                chosen.add(shard);
            } else {
                Share share = shard.share();
                fault(
                        shard.folder(),
                        "its " + shard.name() + " is unfinished, with " + Numbers.count(share.pointsIn(shard.blocks()))
                                + " of " + Numbers.count(share.pointsIn(share.blocks()), "point")
                                + "; run it again with --resume");
            }
        }
        if (!missing.isEmpty()) {
            String shards = missing.size() == 1 ? "missing shard " : "missing shards ";
            faults.add(new Fault(Location.of("retort merge"), shards + String.join(", ", missing)));
        }
    }

    private static Collection<List<Found>> groups(List<Found> found, Function<Found, Object> key) {
        return found.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private void fault(Path folder, String message) {
        faults.add(new Fault(Location.of(folder.toString()), message));
    }
}
