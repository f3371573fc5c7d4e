package retort.lp.format;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as LP files spell them. */
final class Numerals {
    /** A bound or a right-hand side of this size means that there is none. */
    static final double INFINITE = 1e30;

    private static final int DOUBLE_DIGITS = 17;

    private Numerals() {}

    /** Where the unsigned number that starts at {@code from} ends, given the letters that may start its exponent. */
    static int end(String text, int from, String exponentLetters) {
        int at = afterDigits(text, from);
        int digits = at - from;
        if (text.startsWith(".", at)) {
            int fraction = at + 1;
            at = afterDigits(text, fraction);
            digits += at - fraction;
        }
        if (digits == 0) {
            return from;
        }
        if (at < text.length() && exponentLetters.indexOf(text.charAt(at)) >= 0) {
            int exponent = afterSign(text, at + 1);
            int end = afterDigits(text, exponent);
            return end > exponent ? end : at;
        }
        return at;
    }

    /** The value of a word that is one number, with Fortran's D allowed for E, or else NaN. */
    static double parse(String word) {
        int start = afterSign(word, 0);
        if (start < word.length() && end(word, start, "eEdD") == word.length()) {
            return Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
        }
        if (meansInfinity(word.substring(start))) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.NaN;
    }

    static boolean meansInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** The limit that a number in a file stands for. */
    static double limit(double value) {
        return Math.abs(value) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
    }

    /** A short text that reads back as the same number. */
    static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e11) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** The nearest number that can be written in so many characters. */
    static String within(int width, double value) {
        String text = exact(value);
        for (int digits = DOUBLE_DIGITS; text.length() > width; digits--) {
            BigDecimal rounded =
                    BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
            String plain = rounded.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
            text = plain.length() <= width ? plain : rounded.unscaledValue() + "e" + -rounded.scale();
        }
        return text;
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("+", at) || text.startsWith("-", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
