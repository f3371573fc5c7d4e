package retort.cli.input.units;

import java.text.Normalizer;
import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.Location;

/**
 * Reads units: names joined by *, ·, a dot, a space or /, with parentheses and any real exponent. After a slash, a
 * product with spaces or dots is all in the denominator, as chemists write "L/mol s". "L/mol*s" can be read both ways,
 * so it is read as arithmetic has it and the check of dimensions catches the other meaning.
 */
final class UnitParser {
    private static final int LONGEST = 200;

    private final String typed;
    private final String text;
    private final Location where;
    private int at;

    UnitParser(String typed, Location where) {
        this.typed = typed;
        this.where = where;
        if (typed.length() > LONGEST) {
            throw new InputException(where, "a unit may have at most " + LONGEST + " characters");
        }
        this.text = ascii(typed).replace("**", "^").replace("deg ", "deg").replace("° ", "°");
    }

    /** Superscripts become digits, and the micro sign becomes u. */
    private static String ascii(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) > '~') {
                return Decimals.plain(Normalizer.normalize(typed.replace('º', '°'), Normalizer.Form.NFKC))
                        .replace('μ', 'u')
                        .replace('·', ' ')
                        .replace('⋅', ' ');
            }
        }
        return typed.strip();
    }

    Unit parse() {
        Unit unit = quotient();
        if (at < text.length()) {
            throw error("'" + text.charAt(at) + "' is not expected");
        }
        if (!(unit.factor() > 0 && Double.isFinite(unit.factor()))) {
            throw error("its exponents are out of range");
        }
        return unit;
    }

    private Unit quotient() {
        Unit unit = peek() == '/' ? Unit.ONE : product();
        while (true) {
            if (take('/')) {
                unit = unit.per(product());
            } else if (take('*')) {
                unit = unit.times(product());
            } else {
                return unit;
            }
        }
    }

    private Unit product() {
        Unit unit = power();
        while (take('.') || peek() == '(' || isLetter(peek())) {
            unit = unit.times(power());
        }
        return unit;
    }

    private Unit power() {
        Unit unit;
        if (take('(')) {
            unit = quotient();
            close();
        } else if (take('1')) {
            return Unit.ONE;
        } else {
            unit = name();
        }
        if (Decimals.end(text, at) > at && text.charAt(at) != '.') {
            return unit.pow(number()); // m3, s-1
        }
        return take('^') ? unit.pow(exponent()) : unit;
    }

    private Unit name() {
        int start = at;
        while (at < text.length() && isLetter(text.charAt(at))) {
            at++;
        }
        String name = text.substring(start, at);
        Unit unit = UnitNames.find(name);
        if (unit == null && text.contains("%")) {
            throw error("a percentage is no unit here; write a plain number, such as the fraction 0.21 for 21%");
        }
        if (unit == null) {
            throw error(
                    name.isEmpty() ? "a name is missing" : "\"" + name + "\" is not known" + UnitNames.advice(name));
        }
        return unit;
    }

    private double exponent() {
        if (!take('(')) {
            return number();
        }
        double value = number();
        if (take('/')) {
            value /= number();
        }
        close();
        return value;
    }

    private double number() {
        peek();
        int start = at;
        at = Decimals.end(text, start);
        if (at == start) {
            throw error("an exponent is missing");
        }
        return Double.parseDouble(text.substring(start, at));
    }

    private void close() {
        if (!take(')')) {
            throw error("a parenthesis is not closed");
        }
    }

    private static boolean isLetter(char character) {
        return Character.isLetter(character) || character == '°';
    }

    /** The next character after any spaces, or 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private InputException error(String cause) {
        return new InputException(where, "cannot read the unit \"" + typed + "\": " + cause);
    }
}
