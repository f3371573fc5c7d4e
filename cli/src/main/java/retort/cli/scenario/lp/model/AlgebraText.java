package retort.cli.scenario.lp.model;

import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.view.Numbers;

/** The text of an expression, read from left to right: its signs, relations, names and numbers, and errors that point into it. */
final class AlgebraText {
    private static final int LONGEST_TEXT = 2_000_000;
    private static final char END = '\0';

    private final Node node;
    private final String text;
    private int at;

    AlgebraText(Node node) {
        this.node = node;
        // What word processors make of signs and spaces. One character each, so that errors still point right.
        text = node.text()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00d7', '*')
                .replace('\u00b7', '*')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
        if (text.length() > LONGEST_TEXT) {
            throw node.error("is too long: the limit is " + Numbers.count(LONGEST_TEXT, "character"));
        }
    }

    boolean startsRelation() {
        return "<>=≤≥".indexOf(peek()) >= 0;
    }

    /** One of {@code <}, {@code >} and {@code =}. */
    char relation() {
        if (!startsRelation()) {
            throw unexpected("<=, >= or =");
        }
        char first = text.charAt(at++);
        if (first == '=' && (text.startsWith("<", at) || text.startsWith(">", at))) {
            return text.charAt(at++);
        }
        at += text.startsWith("=", at) ? 1 : 0;
        return first == '≤' ? '<' : first == '≥' ? '>' : first;
    }

    /** The product of the signs that come next, which is 1 if there are none. */
    double sign() {
        double sign = 1;
        while (peek() == '+' || peek() == '-') {
            sign *= text.charAt(at++) == '-' ? -1 : 1;
        }
        return sign;
    }

    boolean startsName() {
        char first = peek();
        return Character.isLetter(first) || first == '_' || first == '`';
    }

    double number() {
        int start = place();
        at = Decimals.end(text, start);
        if (at == start) {
            throw unexpected("a number or a variable");
        }
        return Double.parseDouble(text.substring(start, at));
    }

    /** Whether this character comes next, with no space before it. */
    boolean adjoins(char wanted) {
        return at < text.length() && text.charAt(at) == wanted;
    }

    /** Where the next word starts. */
    int place() {
        peek();
        return at;
    }

    String name() {
        int start = at;
        if (accept('`')) {
            at = text.indexOf('`', at) + 1;
            if (at <= start + 2) {
                throw error(start, "a name that starts with ` ends with another");
            }
            return text.substring(start + 1, at - 1);
        }
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == '[') {
                at = text.indexOf(']', at) + 1;
                if (at == 0) {
                    throw error(start, "the bracket in this name is not closed");
                }
            } else if (continuesName(next)) {
                at++;
            } else {
                break;
            }
        }
        return text.substring(start, at);
    }

    /** Subscripts count, and so do the accents and vowel signs that some systems store apart from their letters. */
    private static boolean continuesName(char next) {
        return Character.isLetterOrDigit(next)
                || "_.'₀₁₂₃₄₅₆₇₈₉".indexOf(next) >= 0
                || Character.getType(next) == Character.NON_SPACING_MARK
                || Character.getType(next) == Character.COMBINING_SPACING_MARK;
    }

    /** The next character that is not a space. */
    char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    boolean accept(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    void requireEnd() {
        peek();
        if (at < text.length()) {
            throw unexpected("+, - or the end");
        }
    }

    InputException unexpected(String needed) {
        char found = peek();
        String hint = switch (found) {
            case '^', '²', '³' -> "; a power is not linear";
            case ',' ->
                at > 0 && Character.isDigit(text.charAt(at - 1)) && Decimals.end(text, at + 1) > at + 1
                        ? "; numbers have a decimal point and no commas"
                        : "; each constraint stands by itself, and variables are at least 0 unless \"bounds\" says otherwise";
            case '%' -> "; write 30% as 0.3";
            case '!', '≠' -> "; \"not equal\" is not linear";
            default -> "";
        };
        return error(
                at,
                "expected " + needed + ", but " + (at == text.length() ? "it ends" : "found \"" + found + "\"") + hint);
    }

    InputException error(int index, String message) {
        return new InputException(node.location().within(index), message);
    }
}
