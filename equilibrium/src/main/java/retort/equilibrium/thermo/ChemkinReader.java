package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CHEMKIN's thermodynamic data: four lines a species, with seven coefficients for each of two ranges. */
final class ChemkinReader {
    private static final int WIDTH = 15;
    private static final int COEFFICIENTS = 14;
    private static final Pattern WITH_EXPONENT = Pattern.compile("[-+]?\\d*+\\.\\d++[EeDd][-+ ]?\\d\\d");

    private final Iterator<Line> lines;
    private final double standardPressure;

    /** The lowest, middle and highest temperature of a record that leaves them blank. */
    private final double[] defaults = {Double.NaN, 1000, Double.NaN};

    private ChemkinReader(Iterator<Line> lines, double standardPressure) {
        this.lines = lines;
        this.standardPressure = standardPressure;
    }

    /** Reads the lines that follow the heading. */
    static void read(Iterator<Line> lines, double standardPressure, Collector found) {
        ChemkinReader reader = new ChemkinReader(lines, standardPressure);
        boolean inside = true;
        while (lines.hasNext()) {
            Line first = lines.next();
            if (first.startsWith("THERMO")
                    || first.startsWith("END")
                    || first.startsWith("ENDOFDATA")
                    || first.startsWith("REACTIONS")) {
                inside = first.startsWith("THERMO");
            } else if (!inside) {
                if (first.text().length() == 80 && first.text().endsWith(" 1") && first.hasNumber(46, 55)) {
                    found.remark(
                            first.firstWord() + " (line " + first.number() + ") stands after END, so it is left out.");
                }
            } else if (!reader.readDefaults(first)) {
                try {
                    found.add(reader.record(first), first.number());
                } catch (IllegalArgumentException e) {
                    throw first.error(0, first.firstWord() + ": " + e.getMessage());
                }
            }
        }
    }

    private boolean readDefaults(Line line) {
        String[] words = words(line.text());
        if (words.length != defaults.length || !Arrays.stream(words).allMatch(Line.NUMBER.asMatchPredicate())) {
            return false;
        }
        Arrays.setAll(defaults, i -> Line.parse(words[i]));
        return true;
    }

    private static String[] words(String text) {
        return text.split("!", 2)[0].strip().split("\\s+");
    }

    private SpeciesRecord record(Line first) {
        Map<String, Double> formula = formula(first);
        String phase = first.field(45, 45).toUpperCase(Locale.ROOT);
        if (phase.isEmpty() || !"GLSC".contains(phase)) {
            throw first.error(
                    45,
                    "column 45 must hold the phase of " + first.firstWord()
                            + ": G, L or S; the format has fixed columns");
        }
        boolean condensed = !phase.equals("G");
        double low = temperature(first, 46, defaults[0], "the lowest temperature");
        double high = temperature(first, 56, defaults[2], "the highest temperature");
        double middle = middle(first);
        double[] a = new double[COEFFICIENTS];
        for (int from = 0; from < COEFFICIENTS; from += 5) {
            coefficients(Line.next(lines, first), a, from);
        }
        // The upper range comes first. A middle temperature outside the others leaves one range.
        List<Polynomial> fits = new ArrayList<>();
        if (middle > low) {
            fits.add(Polynomial.ofSeven(low, Math.min(middle, high), a, 7));
        }
        if (middle < high || fits.isEmpty()) {
            fits.add(Polynomial.ofSeven(Math.max(middle, low), high, a, 0));
        }
        fits.replaceAll(fit -> condensed ? fit : fit.convertedFrom(standardPressure));
        return SpeciesRecord.product(first.field(1, 18).split("\\s")[0], formula, condensed, fits);
    }

    private Map<String, Double> formula(Line first) {
        Map<String, Double> formula = new LinkedHashMap<>();
        for (int from = 25; from < 45; from += 5) {
            first.addElement(from, from + 4, formula);
        }
        if (hasFifthElement(first)) {
            first.addElement(74, 78, formula);
        }
        // An & continues the formula on the next line, as pairs of symbol and count.
        for (Line line = first; line.text().endsWith("&"); ) {
            line = Line.next(lines, first);
            String[] words = words(line.text().replace("&", ""));
            for (int i = 0; i < words.length; i += 2) {
                if (i + 1 == words.length || !Line.NUMBER.matcher(words[i + 1]).matches()) {
                    throw line.error(0, "the line after & must hold pairs of an element and its number of atoms");
                }
                formula.remove(Elements.symbol(words[i]));
                Elements.add(formula, words[i], Line.parse(words[i + 1]));
            }
        }
        return formula;
    }

    private static boolean hasFifthElement(Line first) {
        return first.field(74, 75).matches("[A-Za-z]+");
    }

    private static double temperature(Line first, int from, double absent, String what) {
        return first.field(from, from + 9).isEmpty() && !Double.isNaN(absent)
                ? absent
                : first.number(from, from + 9, what);
    }

    /** Most files run past this field's eight columns, and Burcat's have a letter for the fit's quality there. */
    private double middle(Line first) {
        String word = first.field(66, 73).isEmpty() ? "" : words(first.field(66, hasFifthElement(first) ? 73 : 78))[0];
        if (word.matches("[A-Z?]?")) {
            return defaults[1];
        }
        return Line.NUMBER.matcher(word).matches() ? Line.parse(word) : first.number(66, 73, "the middle temperature");
    }

    /** Takes numbers that have slipped out of their columns too, as long as each has its exponent. */
    private static void coefficients(Line line, double[] a, int from) {
        int count = Math.min(5, COEFFICIENTS - from);
        double[] loose = new double[count];
        Matcher number = WITH_EXPONENT.matcher(line.text());
        int found = 0;
        for (int end = 0;
                found < count
                        && number.find()
                        && line.text().substring(end, number.start()).isBlank();
                end = number.end()) {
            loose[found++] = Line.parse(number.group());
        }
        boolean fixed = true;
        for (int k = 0; k < count; k++) {
            fixed &= line.hasNumber(1 + WIDTH * k, WIDTH * (k + 1))
                    && line.text().length() >= WIDTH * (k + 1);
        }
        for (int k = 0; k < count; k++) {
            a[from + k] = found == count && !fixed ? loose[k] : line.coefficient(1 + WIDTH * k, WIDTH);
        }
    }
}
