package retort.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that {@code --out} names. Files are drafted in its {@code .retort} folder and take their names only when
 * all are whole. Unless forced, it replaces nothing but its own untouched files from the same scenario.
 */
public final class OutputFolder implements AutoCloseable {
    /** Writes the content of one file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String STATE = ".retort";
    private static final String ADVICE = "; choose another folder, or add --force to replace it";
    private static final int LONGEST_NAME = 80;
    private static final int BUFFER_BYTES = 1 << 17;

    private final Path folder;
    private final String fingerprint;
    private final boolean force;
    private final Map<String, Long> drafts = new LinkedHashMap<>();
    private Manifest manifest;
    private @Nullable FileChannel lock;

    /**
     * Looks at a folder without changing or making it, so that a refusal comes before any solving.
     *
     * @param fingerprint identifies the scenario and its data files
     * @param expected names of files that are sure to be written
     */
    public OutputFolder(Path folder, String fingerprint, boolean force, String... expected) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.force = force;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            String cause = Files.isDirectory(existing) ? " may not be written to" : " is a file, not a folder";
            throw new OutputException(folder, "cannot hold the results: " + existing + cause);
        }
        try {
            manifest = Manifest.read(stateOf(folder).resolve("manifest"));
            if (!force && !manifest.fingerprint().equals(fingerprint) && holdsResults()) {
                throw new OutputException(folder, "holds the result of a different scenario or data file" + ADVICE);
            }
            refuseToOverwrite(List.of(expected));
        } catch (IOException e) {
            throw OutputException.of(folder, "read", e);
        }
    }

    /** Where a folder keeps its manifest, drafts and checkpoints. */
    public static Path stateOf(Path folder) {
        return folder.resolve(STATE);
    }

    public Path path() {
        return folder;
    }

    /** A name that any file system takes, made from any text, and unlike those of this run's files so far. */
    String freeName(String wanted, String... extensions) {
        String stem = wanted.replaceAll("[^\\w.+-]+", "-").replaceAll("^\\W+|[.-]+$", "");
        stem = stem.isEmpty() ? "exhibit" : stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
        String name = stem;
        for (int n = 2; taken(name, extensions); n++) {
            name = stem + "-" + n;
        }
        return name;
    }

    public void write(String name, String text) {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Drafts a file. */
    public void write(String name, Content content) {
        CRC32 checksum = new CRC32();
        try {
            if (lock == null) {
                // Otherwise two runs could each give the final name to the other's half-written draft.
                lock = LockedFiles.open(stateOf(folder).resolve("lock"), folder);
            }
            drafts.put(name, 0L);
            Files.deleteIfExists(draft(name));
            try (FileChannel file =
                    FileChannel.open(draft(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream checked = new CheckedOutputStream(Channels.newOutputStream(file), checksum);
                OutputStream out = new BufferedOutputStream(checked, BUFFER_BYTES);
                content.writeTo(out);
                out.flush();
                // Otherwise a power cut could leave the final name on a file whose content never reached the disk.
                file.force(false);
            }
        } catch (IOException e) {
            throw OutputException.of(folder.resolve(name), "written", e);
        }
        drafts.put(name, checksum.getValue());
    }

    /** Gives the drafts their names, and removes what an earlier run wrote and this one does not. */
    public void commit() {
        try {
            refuseToOverwrite(new ArrayList<>(drafts.keySet()));
            Set<Manifest.Entry> written = new LinkedHashSet<>();
            drafts.forEach((name, checksum) -> written.add(new Manifest.Entry(name, checksum)));
            for (Manifest.Entry old : manifest.entries()) {
                if (!drafts.containsKey(old.name()) && manifest.vouchesFor(folder.resolve(old.name()))) {
                    Files.delete(folder.resolve(old.name()));
                }
            }
            // While files are being moved, the old and the new ones must both count as ours.
            Set<Manifest.Entry> both = new LinkedHashSet<>(manifest.entries());
            both.addAll(written);
            record(both);
            for (String name : drafts.keySet()) {
                Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            record(written);
            drafts.clear();
        } catch (IOException e) {
            throw OutputException.of(folder, "written", e);
        }
    }

    /** Marks the folder as this scenario's ahead of long work, and removes another scenario's results if forced. */
    public void claim() {
        if (!manifest.fingerprint().equals(fingerprint)) {
            commit();
        }
    }

    /** Removes the drafts of a run that did not get as far as {@link #commit}. */
    @Override
    public void close() {
        for (String name : drafts.keySet()) {
            draft(name).toFile().delete();
        }
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw OutputException.of(folder, "unlocked", e);
        }
    }

    private void record(Set<Manifest.Entry> entries) throws IOException {
        manifest = new Manifest(fingerprint, entries);
        manifest.write(Files.createDirectories(stateOf(folder)).resolve("manifest"));
    }

    /** Whether the manifest still speaks of anything. One without files belongs to a sweep that is under way. */
    private boolean holdsResults() {
        return !manifest.fingerprint().isEmpty()
                && (manifest.entries().isEmpty()
                        || manifest.entries().stream().anyMatch(entry -> Files.exists(folder.resolve(entry.name()))));
    }

    private void refuseToOverwrite(List<String> names) throws IOException {
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new OutputException(file, "is a folder, where a file of results should go; choose another --out");
            }
            if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !manifest.vouchesFor(file)) {
                throw new OutputException(file, "was not written by Retort, or has been changed since" + ADVICE);
            }
        }
    }

    private boolean taken(String stem, String... extensions) {
        for (String extension : extensions) {
            // Some file systems ignore letter case, and CO is not Co.
            String name = stem + extension;
            if (drafts.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                return true;
            }
        }
        return false;
    }

    private Path draft(String name) {
        return stateOf(folder).resolve(name + ".part");
    }
}
