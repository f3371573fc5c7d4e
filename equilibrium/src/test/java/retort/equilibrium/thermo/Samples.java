package retort.equilibrium.thermo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The sample files, one of each format. */
final class Samples {
    static final String NASA = resource("excerpt.inp");
    static final String CANTERA = resource("hydrogen.yaml");
    static final String CHEMKIN = read(Path.of("..", "examples", "hydrogen.dat"));

    private Samples() {}

    private static String resource(String name) {
        return read(Path.of("src/test/resources/retort/equilibrium/thermo", name));
    }

    private static String read(Path path) {
        try {
            return Files.readString(path).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
