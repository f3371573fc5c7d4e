package retort.cli.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A small scenario of each kind, for a user to start from. */
public final class Starters {
    private Starters() {}

    /** The text of the starter for one of {@link Catalog#KINDS}. */
    public static String of(String kind) {
        try (InputStream in = Starters.class.getResourceAsStream("starters/" + kind + ".json")) {
            if (in == null) {
                throw new IllegalStateException("no starter is bundled for " + kind);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
