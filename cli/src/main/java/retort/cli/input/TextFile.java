package retort.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The one way to read a user's text file, whatever its encoding and line ends, gzipped or not. */
public final class TextFile {
    private TextFile() {}

    /** The whole text of a file of at most {@code maxBytes}. */
    public static Source read(Path path, long maxBytes) {
        InputFile file = new InputFile(path, maxBytes);
        try (DecodingReader reader = open(file)) {
            return drain(file.name(), reader);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The whole text of a stream, such as standard input. */
    public static Source read(InputStream in, String name, long maxBytes) {
        try {
            return drain(name, new DecodingReader(new BoundedStream(in, maxBytes, name, "")));
        } catch (IOException e) {
            throw new InputException(Location.of(name), "cannot be read: " + e.getMessage());
        }
    }

    /** The text of a large file as a stream, with no byte-order mark and with every line ending in \n. */
    public static DecodingReader open(InputFile file) throws IOException {
        return new DecodingReader(file.open());
    }

    private static Source drain(String name, DecodingReader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
            text.append(buffer, 0, read);
        }
        return new Source(name, text.toString(), reader.hasGuessed());
    }
}
