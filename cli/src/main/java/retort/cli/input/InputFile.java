package retort.cli.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's file as bytes. A gzipped file is known by its content and unpacked, and the limit on size holds for what
 * comes out.
 *
 * @param path where it is
 * @param maxBytes the size past which it is refused
 */
public record InputFile(Path path, long maxBytes) {
    public static final long MEGABYTE = 1 << 20;

    /**
     * The file that {@code name} means when read from {@code folder}.
     *
     * @param where the field or argument that names the file, blamed if there is none
     */
    public static Path locate(Path folder, String name, Location where) {
        Path path;
        try {
            path = resolve(folder, name);
        } catch (InvalidPathException e) {
            throw new InputException(where, "\"" + name + "\" cannot be the name of a file here: " + e.getReason());
        }
        if (Files.isDirectory(path)) {
            throw new InputException(where, "\"" + path + "\" is a folder, but a file is needed");
        }
        if (!Files.exists(path)) {
            throw new InputException(where, "no such file: \"" + path + "\" was not found" + neighbour(path));
        }
        return path;
    }

    /** The ordinary file that a text names when read from {@code folder}, if it names one. */
    public static @Nullable Path find(Path folder, String text) {
        try {
            Path path = resolve(folder, text);
            return Files.isRegularFile(path) ? path : null;
        } catch (InvalidPathException notAName) {
            return null;
        }
    }

    /** A backslash is a folder's separator where that finds the file, since the scenario may come from Windows. */
    private static Path resolve(Path folder, String name) {
        Path asWritten = folder.resolve(name);
        Path withSlashes = folder.resolve(name.replace('\\', '/'));
        return !Files.exists(asWritten) && Files.exists(withSlashes) ? withSlashes : asWritten;
    }

    private static String neighbour(Path missing) {
        Path folder = missing.toAbsolutePath().getParent();
        String[] names = folder == null ? null : folder.toFile().list();
        if (names == null) {
            return "";
        }
        var near = Suggestions.nearest(String.valueOf(missing.getFileName()), Arrays.asList(names), 1);
        return near.isEmpty() ? "" : "; did you mean \"" + near.get(0) + "\"?";
    }

    /** What messages call the file. */
    public String name() {
        return path.toString();
    }

    /** Opens the file. Reading past the limit throws {@link InputException}. */
    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()));
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            if (gzipped) {
                return new BoundedStream(new GZIPInputStream(in, 1 << 16), maxBytes, name(), " once unpacked");
            }
            BoundedStream bounded = new BoundedStream(in, maxBytes, name(), "");
            bounded.requireRoomFor(path.toFile().length());
            return bounded;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    /** The bad input to report when reading the file failed. */
    public InputException unreadable(IOException cause) {
        String reason = cause instanceof EOFException ? "it is cut short" : cause.getMessage();
        return new InputException(Location.of(name()), "cannot be read: " + reason);
    }
}
