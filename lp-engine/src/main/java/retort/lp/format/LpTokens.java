package retort.lp.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a file in CPLEX LP format, with as much look-ahead as the reader asks for. */
final class LpTokens {
    /** The sorts of word. */
    enum Type {
        NAME,
        NUMBER,
        SIGN,
        /** Its text is one of {@code <}, {@code >} and {@code =}, however it was written. */
        RELATION,
        COLON,
        TIMES,
        END_OF_FILE
    }

    /** A word and its place. */
    record Token(Type type, String text, boolean startsLine, int line, int index, String lineText) {
        boolean is(Type other) {
            return type == other;
        }

        FormatException error(String message) {
            return new FormatException(message, Math.max(1, line), index + 1, lineText);
        }

        /** For a message, to follow "but found". */
        String describe() {
            return is(Type.END_OF_FILE) ? "the end of the file" : Lines.quote(text);
        }
    }

    private static final String NEVER_IN_NAMES = "+-<>=:*^\\≤≥";

    private final Lines lines;
    private final List<Token> ahead = new ArrayList<>();
    private @Nullable Token last;
    private int at;
    private boolean startsLine;

    LpTokens(Lines lines) {
        this.lines = lines;
    }

    /** The word so many after the next one. */
    Token peek(int skipped) throws IOException {
        while (ahead.size() <= skipped) {
            ahead.add(scan());
        }
        return ahead.get(skipped);
    }

    Token peek() throws IOException {
        return peek(0);
    }

    /** Whether the word so many after the next one is this one, in any letter case. */
    boolean says(int skipped, String word) throws IOException {
        return peek(skipped).text().equalsIgnoreCase(word);
    }

    Token next() throws IOException {
        peek();
        last = ahead.remove(0);
        return last;
    }

    /** A fault at the word that was taken last. Looking ahead may have moved on to a later line. */
    FormatException errorAtLast(String message) {
        return last == null ? lines.error(message) : last.error(message);
    }

    private Token scan() throws IOException {
        if (!skipToWord()) {
            return new Token(Type.END_OF_FILE, "", true, lines.number(), -1, lines.text());
        }
        String line = lines.text();
        char first = line.charAt(at);
        int numberEnd = Numerals.end(line, at, "eE");
        if (numberEnd > at) {
            if (line.startsWith(",", numberEnd) || line.startsWith(".", numberEnd)) {
                throw lines.error(numberEnd, "a number has at most one decimal point and no commas");
            }
            return token(Type.NUMBER, line.substring(at, numberEnd), numberEnd);
        }
        return switch (first) {
            case '+', '-' -> token(Type.SIGN, String.valueOf(first), at + 1);
            case ':' -> token(Type.COLON, ":", at + 1);
            case '*' -> token(Type.TIMES, "*", at + 1);
            case '≤', '≥' -> token(Type.RELATION, first == '≤' ? "<" : ">", at + 1);
            case '<', '>', '=' -> relation(line, first);
            case '[', ']', '^' -> throw lines.error(at, "quadratic terms are not part of a linear program");
            case '/' -> throw lines.error(at, "the LP format has no division; write the coefficient as a decimal");
            default -> name(line);
        };
    }

    private boolean skipToWord() throws IOException {
        while (true) {
            String line = lines.text();
            while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
                at++;
            }
            if (at < line.length() && line.charAt(at) != '\\') {
                return true;
            } else if (!lines.advance()) {
                return false;
            }
            at = 0;
            startsLine = true;
        }
    }

    private Token relation(String line, char first) {
        char second = at + 1 < line.length() ? line.charAt(at + 1) : ' ';
        boolean pair = second == '=' || (first == '=' && (second == '<' || second == '>'));
        return token(Type.RELATION, String.valueOf(pair && first == '=' ? second : first), at + (pair ? 2 : 1));
    }

    private Token name(String line) {
        int end = at;
        while (end < line.length()
                && !Character.isWhitespace(line.charAt(end))
                && NEVER_IN_NAMES.indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return token(Type.NAME, line.substring(at, end), end);
    }

    private Token token(Type type, String text, int end) {
        Token token = new Token(type, text, startsLine, lines.number(), at, lines.text());
        startsLine = false;
        at = end;
        return token;
    }
}
