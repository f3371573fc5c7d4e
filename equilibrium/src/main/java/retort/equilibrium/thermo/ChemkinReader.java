package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CHEMKIN's thermodynamic data: four lines a species, with seven coefficients for each of two ranges. */
final class ChemkinReader {
    private static final int WIDTH = 15;
    private static final int COEFFICIENTS = 14;
    private static final int PER_LINE = 5;
    private static final int MOST_ELEMENTS = 20;
    private static final Set<String> KEYWORDS = Set.of("THERMO", "END", "ENDOFDATA", "REACTIONS");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern QUALITY_OR_BLANK = Pattern.compile("[A-Z?]?");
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
            String keyword = first.firstWord().toUpperCase(Locale.ROOT);
            if (KEYWORDS.contains(keyword)) {
                inside = keyword.equals("THERMO");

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

    /** Takes a line of three temperatures as the defaults, and says whether it was one. */
    private boolean readDefaults(Line line) {
        String[] words = words(line.text());
        if (words.length != defaults.length || !Arrays.stream(words).allMatch(Line.NUMBER.asMatchPredicate())) {
            return false;
        }
        Arrays.setAll(defaults, i -> Line.parse(words[i]));
        return true;
    }

    private static String[] words(String text) {
        return BLANKS.split(text.split("!", 2)[0].strip());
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
        for (int from = 0; from < COEFFICIENTS; from += PER_LINE) {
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
        return SpeciesRecord.product(BLANKS.split(first.field(1, 18))[0], formula, condensed, fits);
    }

    private Map<String, Double> formula(Line first) {
        Map<String, Double> formula = new LinkedHashMap<>();
        for (int from = 25; from < 45; from += 5) {
            first.addElement(from, from + 4, formula);
        }
        if (hasFifthElement(first)) {
            first.addElement(74, 78, formula);
        }
        for (Line line = first; line.text().endsWith("&"); ) {
            line = Line.next(lines, first);
            continueFormula(line, formula);
        }
        return formula;
    }

    /** The line after an {@code &} holds pairs of symbol and count, which replace any in the fixed columns. */
    private static void continueFormula(Line line, Map<String, Double> formula) {
        String[] words = words(line.text().replace("&", ""));
        for (int i = 0; i < words.length; i += 2) {
            if (i + 1 == words.length || !Line.NUMBER.matcher(words[i + 1]).matches()) {
                throw line.error(0, "the line after & must hold pairs of an element and its number of atoms");
            }
            formula.remove(Elements.symbol(words[i]));
            Elements.add(formula, words[i], Line.parse(words[i + 1]));
        }
        if (formula.size() > MOST_ELEMENTS) {
            throw line.error(0, "the formula has more than the limit of " + MOST_ELEMENTS + " elements");
        }
    }

    private static boolean hasFifthElement(Line first) {
        return first.hasLetters(74, 75);
    }

    private static double temperature(Line first, int from, double absent, String what) {
        return first.field(from, from + 9).isEmpty() && !Double.isNaN(absent)
                ? absent
                : first.number(from, from + 9, what);
    }

    /** Most files run past this field's eight columns, and Burcat's have a letter for the fit's quality there. */
    private double middle(Line first) {
        String word = first.field(66, 73).isEmpty() ? "" : words(first.field(66, hasFifthElement(first) ? 73 : 78))[0];
        if (QUALITY_OR_BLANK.matcher(word).matches()) {
            return defaults[1];
        }
        return Line.NUMBER.matcher(word).matches() ? Line.parse(word) : first.number(66, 73, "the middle temperature");
    }

    /** Reads a line's coefficients into {@code a}, from the index {@code from} on. */
    private static void coefficients(Line line, double[] a, int from) {
        int count = Math.min(PER_LINE, COEFFICIENTS - from);
        boolean inColumns = line.text().length() >= WIDTH * count;
        for (int k = 0; inColumns && k < count; k++) {
            inColumns = line.hasNumber(1 + WIDTH * k, WIDTH * (k + 1));
        }
        if (inColumns || !readSlipped(line.text(), a, from, count)) {
            for (int k = 0; k < count; k++) {
                a[from + k] = line.coefficient(1 + WIDTH * k, WIDTH);
            }
        }
    }

    /** Takes numbers that have slipped out of their columns, as long as each has its exponent. Says if all are there. */
    private static boolean readSlipped(String text, double[] a, int from, int count) {
        Matcher number = WITH_EXPONENT.matcher(text);
        int end = 0;
        for (int k = 0; k < count; k++) {
            if (!number.find() || !text.substring(end, number.start()).isBlank()) {
                return false;
            }
            a[from + k] = Line.parse(number.group());
            end = number.end();
        }
        return true;
    }
}
