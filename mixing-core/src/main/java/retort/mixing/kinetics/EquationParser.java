package retort.mixing.kinetics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code side arrow side}, where a side is terms joined by {@code +} and a term is an optional coefficient and a
 * name. A name runs to the next blank, arrow or joining {@code +}, so {@code H+}, {@code OH-}, {@code Fe(OH)3} and
 * {@code 1-butene} are names.
 */
final class EquationParser {
    /** Far above the longest polymer, and low enough that the products can be followed to a tolerance. */
    private static final double LARGEST_COEFFICIENT = 1e9;

    /** Longest first, since {@code <=>} holds {@code =>}. */
    private static final List<String> ARROWS = List.of("<=>", "<->", "-->", "->", "=>", "⇌", "⇄", "↔", "→");

    private static final List<String> TWO_WAY = List.of("<=>", "<->", "⇌", "⇄", "↔");

    private final String text;
    private int at;

    EquationParser(String text) {
        this.text = text;
    }

    Equation equation() {
        Map<String, Double> reactants = side();
        String arrow = arrowAt(at);
        if (arrow == null) {
            throw new NotationException("expected + or an arrow (-> or <=>), but found " + found(), at);
        }
        int arrowStart = at;
        at += arrow.length();
        Map<String, Double> products = side();
        if (arrowAt(at) != null) {
            throw new NotationException("an equation has one arrow: write each step as a reaction of its own", at);
        }
        if (at < text.length()) {
            throw new NotationException("expected + or the end of the equation, but found " + found(), at);
        }
        if (reactants.equals(products)) {
            throw new NotationException("both sides of the equation are the same, so it changes nothing", arrowStart);
        }
        return new Equation(reactants, products, TWO_WAY.contains(arrow));
    }

    private Map<String, Double> side() {
        Map<String, Double> terms = new LinkedHashMap<>();
        while (true) {
            skipBlanks();
            double coefficient = coefficient();
            String name = name();
            terms.put(name, terms.getOrDefault(name, 0.0) + coefficient);
            skipBlanks();
            if (peek(at) != '+') {
                return terms;
            }
            at++;
        }
    }

    private double coefficient() {
        int start = at;
        int end = numberEnd(start);
        if (end == start || isLocant(start)) {
            return 1;
        }
        double value = Double.parseDouble(text.substring(start, end));
        at = end;
        int denominatorEnd = numberEnd(at + 1);
        if (peek(at) == '/' && denominatorEnd > at + 1) {
            value /= Double.parseDouble(text.substring(at + 1, denominatorEnd));
            at = denominatorEnd;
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
        skipBlanks();
        if (peek(at) == '*') {
            at++;
            skipBlanks();
        }
        return value;
    }

    private int numberEnd(int start) {
        int end = digitsEnd(start);
        if (peek(end) == '.' && digitsEnd(end + 1) > end + 1) {
            end = digitsEnd(end + 1);
        }
        // An exponent counts only before a blank: 2e-3 A is a number, but 2E1 is two of the species E1.
        if (end > start && (peek(end) == 'e' || peek(end) == 'E')) {
            int digits = peek(end + 1) == '-' || peek(end + 1) == '+' ? end + 2 : end + 1;
            int exponentEnd = digitsEnd(digits);
            if (exponentEnd > digits && isBlank(peek(exponentEnd)) && Character.isLetter(peek(exponentEnd + 1))) {
                return exponentEnd;
            }
        }
        return end;
    }

    private int digitsEnd(int start) {
        int end = start;
        while (peek(end) >= '0' && peek(end) <= '9') {
            end++;
        }
        return end;
    }

    /** Tells whether the digits here begin a name, as in 1-butene and 1,3-butadiene. */
    private boolean isLocant(int start) {
        int end = digitsEnd(start);
        while (peek(end) == ',') {
            end = digitsEnd(end + 1);
        }
        return end > start && peek(end) == '-' && Character.isLetter(peek(end + 1));
    }

    private String name() {
        int start = at;
        char first = peek(at);
        if (!Character.isLetter(first) && first != '(' && first != '[' && first != '_' && !isLocant(at)) {
            if (first != '=' && first != '@' || !Character.isLetter(peek(at + 1))) {
                throw new NotationException("expected a species, but found " + found(), at);
            }
        }
        while (at < text.length() && !isBlank(peek(at)) && arrowAt(at) == null && !isJoiningPlus(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** In {@code A+B} and {@code A+ B} the sign joins two terms. In {@code H+ + B} and {@code H+ -> B} it is a charge. */
    private boolean isJoiningPlus(int index) {
        if (peek(index) != '+') {
            return false;
        }
        int next = index + 1;
        while (isBlank(peek(next))) {
            next++;
        }
        char after = peek(next);
        return Character.isLetterOrDigit(after) || after == '(' || after == '[' || after == '.' || after == '_';
    }

    private @Nullable String arrowAt(int index) {
        for (String arrow : ARROWS) {
            if (text.startsWith(arrow, index)) {
                return arrow;
            }
        }
        return null;
    }

    private void skipBlanks() {
        while (isBlank(peek(at))) {
            at++;
        }
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private char peek(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private String found() {
        return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
    }
}
