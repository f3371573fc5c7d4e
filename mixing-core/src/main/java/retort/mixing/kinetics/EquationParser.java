package retort.mixing.kinetics;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads {@code side arrow side}, where a side is terms joined by {@code +} and a term is an optional coefficient and a
 * name. A name runs to the next blank, arrow or joining {@code +}, so {@code H+}, {@code Ca+2}, {@code Na+(aq)},
 * {@code Fe(OH)3} and {@code 1-butene} are names.
 */
final class EquationParser {
    /** Far above the longest polymer, and low enough that the products can be followed to a tolerance. */
    private static final double LARGEST_COEFFICIENT = 1e9;

    /** Besides letters: brackets, and the marks of radicals, surface sites and mass numbers. */
    private static final String NAME_STARTS = "([{_*•·∙≡¹²³⁴⁵⁶⁷⁸⁹";

    private static final String TIMES = "*×·";
    private static final String FRACTION_SIGNS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final char FRACTION_SLASH = '⁄';
    private static final List<String> PHASES = List.of("(aq)", "(s)", "(l)", "(g)", "(ads)");

    private final String text;
    private int at;

    /** Where the side that is being read ends. */
    private int end;

    EquationParser(String text) {
        this.text = text;
    }

    Equation equation() {
        Arrow arrow = Arrow.in(text);
        Map<String, Double> reactants = side(0, arrow == null ? text.length() : arrow.start());
        if (arrow == null || at < end) {
            throw unexpected("+ or an arrow (-> or <=>)");
        }
        Map<String, Double> products = side(arrow.end(), text.length());
        if (at < end) {
            throw unexpected("+ or the end of the equation");
        }
        if (reactants.equals(products)) {
            throw new NotationException(
                    "both sides of the equation are the same, so it changes nothing", arrow.start());
        }
        return new Equation(reactants, products, arrow.twoWay());
    }

    private Map<String, Double> side(int from, int to) {
        end = to;
        at = from;
        Map<String, Double> terms = new LinkedHashMap<>();
        while (true) {
            at = pastBlanks(at);
            double coefficient = coefficient();
            terms.merge(name(), coefficient, Double::sum);
            at = pastBlanks(at);
            if (peek(at) != '+') {
                return terms;
            }
            at++;
        }
    }

    private double coefficient() {
        int start = at;
        if (isLocant(start) || (numberEnd(start) == start && !isOneOf(FRACTION_SIGNS, start))) {
            return 1;
        }
        double value = isOneOf(FRACTION_SIGNS, at) ? 0 : number();
        if (isOneOf(FRACTION_SIGNS, at)) {
            value += fractionSign();
        } else if ((peek(at) == '/' || peek(at) == FRACTION_SLASH) && numberEnd(at + 1) > at + 1) {
            at++;
            value /= number();
        }
        if (peek(at) == ',') {
            throw new NotationException("write a coefficient with a decimal point, not a comma", at);
        }
        if (!(value > 0) || value > LARGEST_COEFFICIENT) {
            throw new NotationException(
                    "a coefficient must be a number greater than 0 and at most 1e9, but is "
                            + text.substring(start, at),
                    start);
        }
        at = pastBlanks(at);
        // In "2*A" and "2 * A" the star multiplies. In "2 *" and "2 *OH" it is a surface site.
        boolean setApartAsName = isBlank(peek(at - 1)) && !isBlank(peek(at + 1));
        if (isOneOf(TIMES, at) && !setApartAsName && startsName(pastBlanks(at + 1))) {
            at = pastBlanks(at + 1);
        }
        return value;
    }

    private double number() {
        int start = at;
        at = numberEnd(start);
        return Double.parseDouble(text.substring(start, at));
    }

    /** Reads a sign such as ½, which Unicode takes apart into a digit, a slash and a digit. */
    private double fractionSign() {
        String parts = Normalizer.normalize(String.valueOf(peek(at++)), Normalizer.Form.NFKC);
        return (double) Character.digit(parts.charAt(0), 10) / Character.digit(parts.charAt(2), 10);
    }

    private int numberEnd(int start) {
        int past = digitsEnd(start);
        if (peek(past) == '.' && digitsEnd(past + 1) > past + 1) {
            past = digitsEnd(past + 1);
        }
        // An exponent counts only before a blank: 2e-3 A is a number, but 2E1 is two of the species E1.
        if (past > start && isOneOf("eE", past)) {
            int digits = isOneOf("+-", past + 1) ? past + 2 : past + 1;
            int exponentEnd = digitsEnd(digits);
            if (exponentEnd > digits && isBlank(peek(exponentEnd)) && startsName(pastBlanks(exponentEnd))) {
                return exponentEnd;
            }
        }
        return past;
    }

    private int digitsEnd(int start) {
        int past = start;
        while (peek(past) >= '0' && peek(past) <= '9') {
            past++;
        }
        return past;
    }

    /** Tells whether the digits here begin a name, as in 1-butene, 1,3-butadiene and 2,2'-bipyridine. */
    private boolean isLocant(int start) {
        int past = digitsEnd(start);
        if (past == start) {
            return false;
        }
        while (isOneOf(",'′", past)) {
            past = digitsEnd(past + 1);
        }
        return peek(past) == '-' && (Character.isLetter(peek(past + 1)) || peek(past + 1) == '(');
    }

    private boolean startsName(int index) {
        return index < end && Character.isLetter(text.codePointAt(index))
                || isOneOf(NAME_STARTS, index)
                || isOneOf("=@", index) && Character.isLetter(peek(index + 1))
                || isLocant(index);
    }

    private String name() {
        int start = at;
        if (!startsName(start)) {
            throw new NotationException("expected a species, but found " + found(), at);
        }
        int depth = 0;
        for (; at < end && !isBlank(peek(at)) && (depth > 0 || !isJoiningPlus(at)); at++) {
            depth += isOneOf("([{", at) ? 1 : isOneOf(")]}", at) ? -1 : 0;
        }
        String name = text.substring(start, at);
        if (depth != 0) {
            throw new NotationException("the brackets of the name " + name + " do not match", start);
        }
        if (isOneOf(",;:", at - 1)) {
            at--;
            throw unexpected("+ between two species, and nothing after the last");
        }
        return name;
    }

    /**
     * In {@code A+B}, {@code A+ B} and {@code A+2 B} the sign joins two terms. In {@code H+ + B}, {@code Ca+2 -> B} and
     * {@code Na+(aq)} it is a charge.
     */
    private boolean isJoiningPlus(int index) {
        if (peek(index) != '+' || PHASES.stream().anyMatch(phase -> text.startsWith(phase, index + 1))) {
            return false;
        }
        int next = pastBlanks(index + 1);
        int pastDigits = digitsEnd(index + 1);
        if (pastDigits > index + 1) {
            int after = pastBlanks(pastDigits);
            boolean endsTerm = after == end || peek(after) == '+';
            return !endsTerm && PHASES.stream().noneMatch(phase -> text.startsWith(phase, pastDigits));
        }
        return startsName(next) || numberEnd(next) > next || isOneOf(FRACTION_SIGNS, next);
    }

    private int pastBlanks(int start) {
        int past = start;
        while (isBlank(peek(past))) {
            past++;
        }
        return past;
    }

    /** Text from a web page may hold blanks that do not break, and some that have no width. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private boolean isOneOf(String characters, int index) {
        return characters.indexOf(peek(index)) >= 0;
    }

    private char peek(int index) {
        return index < end ? text.charAt(index) : '\0';
    }

    private NotationException unexpected(String expected) {
        String hint = startsName(at) ? "; a name has no blanks, as in acetic_acid or NaOH(aq)" : "";
        return new NotationException("expected " + expected + ", but found " + found() + hint, at);
    }

    private String found() {
        return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
    }
}
