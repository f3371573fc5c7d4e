package retort.cli.scenario.equilibrium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Source;
import retort.cli.input.TextFile;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.equilibrium.ThermoFormatException;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

/** The thermodynamic data that a scenario or a command uses: the bundled ones, a user's file, or both. */
public final class DataSource {
    private static final long MOST_BYTES = 16 * InputFile.MEGABYTE;
    private static final String BUNDLED = "the NASA Glenn data";

    private static final Field FILE = Field.required("file", Shape.file(), "The file of data.");
    private static final Field STANDARD_PRESSURE = Field.optional(
            "standardPressure",
            Shape.quantity(Dimension.PRESSURE).positive(),
            "The pressure that the file's entropies are for. The default is 1 bar for NASA's format, and 1 atm for"
                    + " CHEMKIN's and Cantera's. A species' own `reference-pressure` comes first.");
    private static final Field WITH_BUNDLED = Field.optional(
            "withBundled",
            Shape.bool(),
            "Whether to add the file's species to the bundled ones, replacing those of the same name. The default is false.");

    static final Field THERMO = Field.optional(
            "thermo",
            Shape.either(Shape.file(), Shape.object(FILE, STANDARD_PRESSURE, WITH_BUNDLED)),
            "Your own data in place of the bundled NASA Glenn coefficients: a NASA `thermo.inp` or CHEMKIN file of at"
                    + " most 16 MB, or a Cantera YAML file of at most 8 MB.");

    private final String name;
    private final ThermoData data;

    private DataSource(String name, ThermoData data) {
        this.name = name;
        this.data = data;
    }

    public static DataSource bundled() {
        return new DataSource(BUNDLED, ThermoData.bundled());
    }

    /** A user's file, at the usual standard pressure of its format. */
    public static DataSource of(Path path) {
        return of(path, Double.NaN, false);
    }

    static DataSource read(Document document, Workspace workspace) {
        Node thermo = THERMO.find(document.root());
        if (thermo == null) {
            return bundled();
        }
        boolean plain = thermo.is(Node.Type.TEXT);
        Node name = plain ? thermo : FILE.in(thermo);
        double pressure = plain ? Double.NaN : STANDARD_PRESSURE.quantity(thermo, document.units(), Double.NaN);
        boolean withBundled = !plain && WITH_BUNDLED.bool(thermo, false);
        List<Object> key = List.of(name.text(), pressure, withBundled);
        // Kept for the block too, so that its warm starts do not depend on which file another thread read last.
        return workspace.reuse(
                DataSource.class,
                key,
                () -> workspace.share(DataSource.class, key, () -> of(document.file(name), pressure, withBundled)));
    }

    /** The standard pressure is NaN for the usual one of the file's format. */
    private static DataSource of(Path path, double standardPressure, boolean withBundled) {
        ThermoData own = parse(TextFile.read(path, MOST_BYTES), standardPressure);
        String name = String.valueOf(path.getFileName());
        return withBundled
                ? new DataSource(name + " or " + BUNDLED, ThermoData.bundled().with(own))
                : new DataSource(name, own);
    }

    private static ThermoData parse(Source source, double standardPressure) {
        try {
            return Double.isNaN(standardPressure)
                    ? ThermoData.parse(source.text())
                    : ThermoData.parse(source.text(), standardPressure);
        } catch (ThermoFormatException e) {
            throw new InputException(locate(e, source), String.valueOf(e.getMessage()));
        }
    }

    private static Location locate(ThermoFormatException fault, Source source) {
        if (fault.line() == 0) {
            return Location.of(source.name());
        }
        String line = source.text().lines().skip(fault.line() - 1).findFirst().orElse("");
        return Location.of(source.name(), fault.line(), fault.column(), line);
    }

    /** What messages call it. */
    String name() {
        return name;
    }

    ThermoData data() {
        return data;
    }

    /** The species of this name; there being none is bad input at {@code where}. */
    Substance substance(String typed, Location where) {
        Substance found = data.find(typed.strip());
        if (found == null) {
            throw unknown(typed, where, "; \"retort species QUERY\" finds species by name or elements");
        }
        return found;
    }

    /** The error for a name that is not there. It ends in the near names, or in {@code advice} if there are none. */
    InputException unknown(String typed, Location where, String advice) {
        List<String> near = new ArrayList<>();
        for (String suggestion : new SpeciesSearch(data).suggestions(typed.strip())) {
            near.add('"' + suggestion + '"');
        }
        return new InputException(
                where,
                "\"" + typed + "\" is not a species of " + name
                        + (near.isEmpty() ? advice : "; did you mean " + String.join(" or ", near) + "?"));
    }
}
