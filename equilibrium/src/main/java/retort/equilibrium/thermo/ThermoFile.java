package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The content of a file of thermodynamic data, converted to the standard pressure of 1 bar. The format is known from
 * the text: NASA's {@code thermo.inp} (at 1 bar), CHEMKIN's seven coefficients (at 1 atm), or Cantera's YAML (at each
 * species' {@code reference-pressure}, or else 1 atm).
 */
public final class ThermoFile {
    private static final double ATMOSPHERE = 101_325;
    private static final int MOST_WARNINGS = 10;
    private static final int SHORTEST_CLUE = "THER".length();
    private static final Pattern YAML = Pattern.compile("^(species|phases):|\\bcomposition\"?\\s?:\\s*+(\\{|$)");
    private static final Pattern HEADING =
            Pattern.compile("\\s*+THERM?O?(\\s++(ALL|NASA9))?\\s*+(!.*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern COEFFICIENTS = Pattern.compile("(\\d[EeDd][-+ ]\\d\\d.{5,14}){2}\\d[EeDd][-+ ]\\d");

    private final ThermoData data;
    private final Collector found;

    private ThermoFile(Collector found) {
        if (found.species().isEmpty()) {
            throw new ThermoFormatException(
                    0,
                    0,
                    ("the file defines no species that can be used. " + String.join(" ", found.remarks())).strip());
        }
        this.found = found;
        data = ThermoData.of(found.species());
    }

    /**
     * Reads a file's text.
     *
     * @throws ThermoFormatException if it is in none of the formats, or breaks the rules of its own
     */
    public static ThermoFile parse(String text) {
        return parse(text, Double.NaN);
    }

    /** The same, for a file whose standard pressure, in Pa, is not its format's usual one. */
    public static ThermoFile parse(String text, double standardPressure) {
        boolean usual = Double.isNaN(standardPressure);
        Collector found = new Collector();
        // What stands above the heading, or else above the first record, is a title or the rest of a mechanism.
        int heading = 0;
        List<Line> recent = new ArrayList<>();
        for (Iterator<Line> lines = Line.split(text); lines.hasNext(); ) {
            Line line = lines.next();
            if (line.text().length() < SHORTEST_CLUE) {
                continue;
            }
            if (heading == 0 && YAML.matcher(line.text()).find()) {
                CanteraReader.read(text, usual ? ATMOSPHERE : standardPressure, found);
                return new ThermoFile(found);
            }
            heading = HEADING.matcher(line.text()).matches() ? line.number() : heading;
            recent.add(0, line);
            boolean formula = NasaReader.isFormulaLine(line);
            if (formula || COEFFICIENTS.matcher(line.text()).find()) {
                boolean nasa =
                        formula || (recent.size() > 1 && recent.get(1).text().contains("-2.0 -1.0"));
                int first = recent.get(Math.min(nasa && !formula ? 3 : 1, recent.size() - 1))
                        .number();
                Iterator<Line> records = Line.split(text, heading > 0 ? heading + 1 : first);
                if (nasa) {
                    NasaReader.read(records, usual ? Substance.STANDARD_PRESSURE : standardPressure, found);
                } else {
                    ChemkinReader.read(records, usual ? ATMOSPHERE : standardPressure, found);
                }
                return new ThermoFile(found);
            }
            recent.subList(Math.min(3, recent.size()), recent.size()).clear();
        }
        throw new ThermoFormatException(
                0,
                0,
                "no thermodynamic data were found; the formats are NASA's thermo.inp, CHEMKIN's seven coefficients and Cantera's YAML");
    }

    public ThermoData data() {
        return data;
    }

    /** Sentences on what the file has that was left out, and on what is doubtful about any of these species. */
    public List<String> warnings(Collection<Substance> used) {
        Set<String> warnings = new LinkedHashSet<>(found.remarks());
        for (Substance substance : used) {
            String doubt = found.doubts().get(substance.name());
            if (doubt != null && warnings.size() < MOST_WARNINGS) {
                warnings.add(doubt);
            }
        }
        return List.copyOf(warnings);
    }
}
