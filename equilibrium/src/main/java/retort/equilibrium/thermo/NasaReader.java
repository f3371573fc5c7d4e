package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads NASA's {@code thermo.inp}, the nine-coefficient format of NASA/TP-2002-211556. */
final class NasaReader {
    private static final int WIDTH = 16;

    private NasaReader() {}

    /** Whether this is the second line of a record: ranges, formula, phase, molar mass and enthalpy. */
    static boolean isFormulaLine(Line line) {
        return line.text().length() > 53
                && line.field(1, 2).matches("\\d+")
                && line.hasLetters(11, 12)
                && line.hasNumber(13, 18)
                && line.hasNumber(53, 65);
    }

    /** Reads the lines that follow any title. */
    static void read(Iterator<Line> lines, double standardPressure, Collector found) {
        boolean products = true;
        while (lines.hasNext()) {
            Line first = lines.next();
            if (first.startsWith("REACTIONS")) {
                return;
            }
            if (first.startsWith("END")) {
                products = false;
            } else if (first.startsWith("THERMO") || first.hasNumber(1, 10) && first.hasNumber(11, 20)) {
                // The heading and its line of common temperatures, which each record repeats.
                products = true;
            } else {
                try {
                    record(first, lines, products, standardPressure, found);
                } catch (IllegalArgumentException e) {
                    throw first.error(0, first.firstWord() + ": " + e.getMessage());
                }
            }
        }
    }

    private static void record(
            Line first, Iterator<Line> lines, boolean product, double standardPressure, Collector found) {
        String name = first.firstWord();
        Line second = Line.next(lines, first);
        double ranges = second.number(1, 2, "the number of temperature ranges of " + name);
        if (ranges < 0 || ranges != Math.rint(ranges)) {
            throw second.error(1, "the number of temperature ranges must be a whole number, 0 or more");
        }
        Map<String, Double> formula = new LinkedHashMap<>();
        for (int from = 11; from < 51; from += 8) {
            second.addElement(from, from + 7, formula);
        }
        boolean condensed = second.number(51, 52, "the phase, 0 for a gas") != 0;
        double molarMass = second.number(53, 65, "the molar mass") / 1000;
        if (!(molarMass > 0)) {
            throw second.error(53, "the molar mass must be greater than 0");
        }
        String note = first.text().strip().substring(name.length()).strip().replaceAll("\\s+", " ");
        if (ranges == 0) {
            double enthalpy = second.coefficient(66, 15);
            Line.next(lines, first).number(1, 11, "the temperature of the enthalpy");
            found.add(
                    new SpeciesRecord(name, note, formula, molarMass, condensed, false, List.of(), enthalpy),
                    first.number());
            return;
        }

        List<Polynomial> fits = new ArrayList<>();
        for (int i = 0; i < ranges; i++) {
            Line range = Line.next(lines, first);
            double low = range.number(1, 11, "the lowest temperature");
            double high = range.number(12, 22, "the highest temperature");
            double[] coefficients = coefficients(range, Line.next(lines, first), Line.next(lines, first));
            // Later editions raised the lowest temperatures to 300 K, which left some ranges empty.
            if (low < high || low != 300) {
                Polynomial fit = Polynomial.ofNine(low, high, coefficients);
                fits.add(condensed ? fit : fit.convertedFrom(standardPressure));
            }
        }
        if (!fits.isEmpty()) {
            found.add(
                    new SpeciesRecord(name, note, formula, molarMass, condensed, product, fits, Double.NaN),
                    first.number());
        }
    }

    /** Each coefficient goes to the place of the power of T that the range's line gives it. */
    private static double[] coefficients(Line range, Line upper, Line lower) {
        double[] nine = new double[Polynomial.COEFFICIENTS];
        double terms = range.number(23, 23, "the number of coefficients");
        if (terms < 1 || terms > 8) {
            throw range.error(23, "the number of coefficients must be from 1 to 8");
        }
        for (int k = 0; k < terms; k++) {
            int column = 24 + 5 * k;
            double power = range.number(column, column + 4, "a power of T");
            double value =
                    k < 5 ? upper.coefficient(1 + WIDTH * k, WIDTH) : lower.coefficient(1 + WIDTH * (k - 5), WIDTH);
            if (value != 0) {
                if (power < -2 || power > 4 || power != Math.rint(power)) {
                    throw range.error(
                            column, "the powers of T must be whole numbers from -2 to 4, but one is " + power);
                }
                nine[(int) power + 2] += value;
            }
        }
        nine[7] = lower.coefficient(49, WIDTH);
        nine[8] = lower.coefficient(65, WIDTH);
        return nine;
    }
}
