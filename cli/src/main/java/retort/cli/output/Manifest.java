package retort.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * What Retort wrote into a folder, and from which scenario, so that it can tell its own files from anyone else's.
 *
 * @param fingerprint identifies the scenario and its data files; empty for a folder that was never used
 */
record Manifest(String fingerprint, Set<Manifest.Entry> entries) {
    private static final String FORMAT = "retort-output 1";

    /** A file as it was written. Once edited, it is the user's. */
    record Entry(String name, long checksum) {}

    /** Reads a manifest. One that is missing or unreadable vouches for no file, which is the safe side. */
    static Manifest read(Path file) throws IOException {
        List<String> lines = Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
        Set<Entry> entries = new LinkedHashSet<>();
        if (lines.size() < 2 || !lines.get(0).equals(FORMAT)) {
            return new Manifest("", entries);
        }
        for (String line : lines.subList(2, lines.size())) {
            if (line.matches("[0-9a-f]{1,8} \\w[\\w.+-]*")) {
                String[] parts = line.split(" ");
                entries.add(new Entry(parts[1], Long.parseLong(parts[0], 16)));
            }
        }
        return new Manifest(lines.get(1), entries);
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder(FORMAT + "\n" + fingerprint + "\n");
        for (Entry entry : entries) {
            text.append(Long.toHexString(entry.checksum) + " " + entry.name + "\n");
        }
        // Shards that share a folder may all come here at once, from several machines.
        Path draft = file.resolveSibling("manifest-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            Files.writeString(draft, text);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whether a file is exactly as Retort left it. */
    boolean vouchesFor(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || entries.stream().noneMatch(entry -> entry.name.equals(name))) {
            return false;
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return entries.contains(new Entry(name, checksum.getValue()));
    }
}
