package retort.lp.format;

import java.io.IOException;
import java.io.Reader;

/** The lines of a text, one at a time, and errors that point at the current one. */
final class Lines {
    static final int LONGEST_LINE = 4_000_000;
    private static final int LONGEST_QUOTE = 60;

    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterReturn;
    private String text = "";
    private int number;

    Lines(Reader in) {
        this.in = in;
    }

    /** Moves to the next line. At the end it returns false and stays on the last one. */
    boolean advance() throws IOException {
        // Not BufferedReader.readLine, which would fill the heap with a line that never ends.
        pending.setLength(0);
        while (position < filled || refill()) {
            char next = buffer[position++];
            boolean secondHalf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                append(next);
            } else if (!secondHalf) {
                return accept();
            }
        }
        return !pending.isEmpty() && accept();
    }

    private void append(char next) {
        if (pending.length() == LONGEST_LINE) {
            throw new FormatException(
                    "the line is too long: the limit is " + LONGEST_LINE + " characters", number + 1, 0, "");
        }
        // Word processors and web pages leave these behind.
        if (next != '\ufeff') {
            pending.append(
                    switch (next) {
                        case '\u00a0', '\u202f' -> ' ';
                        case '\u2212', '\u2013' -> '-';
                        default -> next;
                    });
        }
    }

    private boolean refill() throws IOException {
        position = 0;
        filled = in.read(buffer);
        return filled > 0;
    }

    private boolean accept() {
        text = pending.toString();
        number++;
        return true;
    }

    String text() {
        return text;
    }

    int number() {
        return number;
    }

    /** A fault of the whole line. */
    FormatException error(String message) {
        return new FormatException(message, Math.max(1, number), 0, text);
    }

    /** A fault at a character of the line, counted from 0. */
    FormatException error(int index, String message) {
        return new FormatException(message, number, index + 1, text);
    }

    /** A piece of the file, for a message. */
    static String quote(String word) {
        return '"' + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + '"';
    }
}
