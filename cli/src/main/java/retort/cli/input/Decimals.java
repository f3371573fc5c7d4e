package retort.cli.input;

/** Decimal numbers as users type them. Java's own parser also takes "1f", "0x1p3" and "NaN", which are slips here. */
public final class Decimals {
    private Decimals() {}

    /** Where the number that starts at {@code from} ends, which is {@code from} itself if none starts there. */
    public static int end(CharSequence text, int from) {
        int digits = afterSign(text, from);
        int at = afterDigits(text, digits);
        int count = at - digits;
        if (at < text.length() && text.charAt(at) == '.') {
            int fraction = at + 1;
            at = afterDigits(text, fraction);
            count += at - fraction;
        }
        if (count == 0) {
            return from;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            int end = afterDigits(text, exponent);
            return end > exponent ? end : at;
        }
        return at;
    }

    /** The value of a text that is one number with a decimal point, or else NaN. */
    public static double parse(String text) {
        String number = plain(text);
        return !number.isEmpty() && end(number, 0) == number.length() ? Double.parseDouble(number) : Double.NaN;
    }

    /** The text without the typographic minus and the special spaces that word processors put into numbers. */
    public static String plain(String text) {
        return text.replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }

    /** A number for a message: whole numbers have no ".0". */
    public static String text(double value) {
        boolean isLongAndRound = Math.abs(value) >= 1e15 && value % 1e12 == 0;
        if (value == Math.rint(value) && Math.abs(value) < 1e16 && !isLongAndRound) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    private static int afterSign(CharSequence text, int at) {
        return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
    }

    private static int afterDigits(CharSequence text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
