package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import retort.equilibrium.ThermoFormatException;

/**
 * The content of a file of thermodynamic data, converted to the standard pressure of 1 bar. The format is known from
 * the text: NASA's {@code thermo.inp}, CHEMKIN's seven coefficients, or Cantera's YAML.
 *
 * @param remarks sentences on the file as a whole, such as what was left out
 * @param doubts a sentence for each doubtful species, by its name
 */
public record ThermoFile(List<SpeciesRecord> species, List<String> remarks, Map<String, String> doubts) {
    private static final double ATMOSPHERE = 101_325;

    /** No line shorter than the heading {@code THER} tells anything of the format. */
    private static final int SHORTEST_CLUE = 4;

    private static final Pattern YAML = Pattern.compile("^(species|phases):|\\bcomposition\"?\\s?:\\s*+(\\{|$)");
    private static final Pattern HEADING =
            Pattern.compile("\\s*+THERM?O?(\\s++(ALL|NASA9))?\\s*+(!.*)?", Pattern.CASE_INSENSITIVE);

    /** Three numbers with exponents in a row. */
    private static final Pattern COEFFICIENTS = Pattern.compile("(\\d[EeDd][-+ ]\\d\\d.{5,14}){2}\\d[EeDd][-+ ]\\d");

    /** In NASA's format, a record's first coefficients come after its name, its formula and a range. */
    private static final int LINES_BEFORE_NASA_COEFFICIENTS = 3;

    /**
     * Reads a file's text.
     *
     * @param standardPressure the pressure in Pa that the entropies are for, if it is not the format's usual one
     * @throws ThermoFormatException if the text is in none of the formats, or breaks the rules of its own
     */
    public static ThermoFile parse(String text, OptionalDouble standardPressure) {
        Collector found = new Collector();
        read(text.startsWith("\ufeff") ? text.substring(1) : text, standardPressure, found);
        return found.file();
    }

    /** Looks for the first line that shows the format, and hands the records to that format's reader. */
    private static void read(String text, OptionalDouble pressure, Collector found) {
        int heading = 0;
        List<Line> earlier = new ArrayList<>();
        for (Iterator<Line> lines = Line.split(text); lines.hasNext(); ) {
            Line line = lines.next();
            if (line.text().length() < SHORTEST_CLUE) {
                continue;
            }
            if (heading == 0 && YAML.matcher(line.text()).find()) {
                CanteraReader.read(text, pressure.orElse(ATMOSPHERE), found);
                return;
            }
            if (HEADING.matcher(line.text()).matches()) {
                heading = line.number();
            }
            boolean formula = NasaReader.isFormulaLine(line);
            if (formula || COEFFICIENTS.matcher(line.text()).find()) {
                // A NASA record whose formula line is damaged still has the powers of T above its coefficients.
                boolean powers =
                        !formula && !earlier.isEmpty() && earlier.get(0).text().contains("-2.0 -1.0");
                int back = Math.min(powers ? LINES_BEFORE_NASA_COEFFICIENTS : 1, earlier.size());
                Line name = back == 0 ? line : earlier.get(back - 1);
                // What stands above the heading, or else above the first name, is a title or the rest of a mechanism.
                Iterator<Line> records = Line.split(text, heading > 0 ? heading + 1 : name.number());
                if (formula || powers) {
                    NasaReader.read(records, pressure.orElse(Constants.STANDARD_PRESSURE), found);
                } else {
                    ChemkinReader.read(records, pressure.orElse(ATMOSPHERE), found);
                }
                return;
            }
            earlier.add(0, line);
            if (earlier.size() > LINES_BEFORE_NASA_COEFFICIENTS) {
                earlier.remove(LINES_BEFORE_NASA_COEFFICIENTS);
            }
        }
        throw new ThermoFormatException(
                0,
                0,
                "no thermodynamic data were found; the formats are NASA's thermo.inp, CHEMKIN's seven coefficients and Cantera's YAML");
    }
}
