package retort.cli.input.table;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Decimals;

/**
 * A cell that is a number under some convention, perhaps with a unit after it.
 *
 * @param digits the number as written, with its marks
 * @param unit what follows it, or ""
 */
record Numeral(String digits, String unit) {
    private static final int LONGEST = 64;
    private static final int LONGEST_UNIT = 16;
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("[dD][-+]\\d+");

    /** Null if the cell is not a number with either decimal mark. */
    static @Nullable Numeral of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        String text = isAscii(cell) ? cell : Decimals.plain(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        if (text.length() > 2 && text.startsWith("(") && text.endsWith(")") && isDigit(text, text.length() - 2)) {
            text = "-" + text.substring(1, text.length() - 1); // as accountants write a negative number
        } else if (text.length() > 1 && text.endsWith("-") && isDigit(text, text.length() - 2)) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        int end = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        while (end < text.length() && (isDigit(text, end) || isMark(text, end))) {
            end++;
        }
        if (end > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponentEnd = Decimals.end("1" + text.substring(end), 0);
            end += exponentEnd - 1;
        }
        String unit = text.substring(end).strip();
        if (end > 0 && !unit.isEmpty() && FORTRAN_EXPONENT.matcher(unit).matches()) {
            return of(text.substring(0, end) + "e" + unit.substring(1));
        }
        if (!unit.isEmpty() && !isUnit(unit)) {
            return null;
        }
        Numeral numeral = new Numeral(text.substring(0, end), unit);
        return numeral.plain('.') != null || numeral.plain(',') != null ? numeral : null;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isMark(String text, int at) {
        char mark = text.charAt(at);
        return mark == '.' || mark == ',' || (isGap(mark) && at > 0 && isDigit(text, at - 1) && isGroup(text, at));
    }

    private static boolean isGap(char mark) {
        return mark == ' ' || mark == '\'' || mark == '’';
    }

    /** Whether exactly three digits follow the mark. */
    private static boolean isGroup(String text, int mark) {
        return isDigit(text, mark + 1)
                && isDigit(text, mark + 2)
                && isDigit(text, mark + 3)
                && !isDigit(text, mark + 4);
    }

    private static boolean isUnit(String text) {
        char first = text.charAt(0);
        return text.length() <= LONGEST_UNIT
                && text.indexOf(' ') < 0
                && text.indexOf(',') < 0
                && (Character.isLetter(first) || first == '%' || first == '°' || text.startsWith("1/"));
    }

    /** The number in Java's spelling, if it can be read with this decimal mark and with the other between thousands. */
    @Nullable
    String plain(char decimal) {
        if (decimal == '.' && Decimals.end(digits, 0) == digits.length()) {
            return digits.isEmpty() ? null : digits;
        }
        StringBuilder plain = new StringBuilder(digits.length());
        int sign = digits.startsWith("-") || digits.startsWith("+") ? 1 : 0;
        boolean whole = true;
        for (int i = 0; i < digits.length(); i++) {
            char next = digits.charAt(i);
            if (next == decimal) {
                plain.append('.');
                whole = false;
            } else if (next == '.' || next == ',' || isGap(next)) {
                boolean first = plain.length() == i;
                boolean badLead = first && (i == sign || i > sign + 3 || digits.charAt(sign) == '0');
                if (!whole || badLead || !isGroup(digits, i)) {
                    return null;
                }
            } else {
                plain.append(next);
            }
        }
        return plain.length() > 0 && Decimals.end(plain, 0) == plain.length() ? plain.toString() : null;
    }

    /** The number with this decimal mark, or NaN if it cannot be read so. */
    double value(char decimal) {
        String plain = plain(decimal);
        return plain == null ? Double.NaN : Double.parseDouble(plain);
    }

    /** The common case, told without building either reading: a point that cannot stand between thousands. */
    boolean hasOnlyADecimalPoint() {
        int point = digits.indexOf('.');
        return point >= 0 && digits.indexOf(',') < 0 && !isGroup(digits, point);
    }

    boolean hasMark() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }
}
