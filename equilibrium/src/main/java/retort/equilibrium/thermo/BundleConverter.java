package retort.equilibrium.thermo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes the bundled data from NASA's {@code thermo.inp}. The NOTICE beside the data says how to run it. */
final class BundleConverter {
    /** UA is a dummy that NASA never published. The enthalpy of formation of gaseous FeCL3 is 4.184 times too large. */
    private static final Set<String> DROPPED = Set.of("UA", "FeCL3");

    private BundleConverter() {}

    /** Takes the file to read and the file to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("usage: BundleConverter thermo.inp " + CompactFormat.RESOURCE);
        }
        Collector found = new Collector();
        NasaReader.read(
                Line.split(Files.readString(Path.of(arguments[0]), StandardCharsets.ISO_8859_1)),
                Constants.STANDARD_PRESSURE,
                found);
        List<SpeciesRecord> kept = new ArrayList<>(found.file().species());
        kept.removeIf(species -> DROPPED.contains(species.name()));
        Files.write(Path.of(arguments[1]), CompactFormat.write(kept));
    }
}
