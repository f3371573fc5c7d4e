package retort.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** One file that the user has named. It appears whole or not at all, and is gzipped if its name ends in .gz. */
public final class OutputFile {
    private OutputFile() {}

    /** Writes the file. One that holds something else is replaced only by {@code force}. */
    public static void write(Path path, boolean force, OutputFolder.Content content) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new OutputException(path, "is not a file that can be replaced; - names standard output");
        }
        Path draft = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        boolean gzipped = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try {
            try {
                try (OutputStream file = Files.newOutputStream(draft);
                        OutputStream out = gzipped ? new GZIPOutputStream(file) : file) {
                    content.writeTo(out);
                }
                if (!force && Files.exists(path) && Files.size(path) > 0 && Files.mismatch(path, draft) >= 0) {
                    throw new OutputException(path, "exists and holds something else; --force replaces it");
                }
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw OutputException.of(path, "written", e);
        }
    }
}
