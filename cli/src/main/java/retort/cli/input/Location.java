package retort.cli.input;

import org.jspecify.annotations.Nullable;

/** A place in the user's input: a file, and where known a line, a column and the path of a field. */
public final class Location {
    private static final int NOWHERE = -1;
    /** How much of a long line is shown on each side of the column. */
    private static final int CONTEXT = 70;

    private final Source source;
    private final int firstLine;
    private final int offset;
    private final int keyOffset;
    private final FieldPath path;

    private Location(Source source, int firstLine, int offset, int keyOffset, FieldPath path) {
        this.source = source;
        this.firstLine = firstLine;
        this.offset = offset;
        this.keyOffset = keyOffset;
        this.path = path;
    }

    /** A whole file, or a command-line option such as {@code --threads}. */
    public static Location of(String name) {
        return new Location(new Source(name, ""), 0, NOWHERE, NOWHERE, FieldPath.ROOT);
    }

    /**
     * A line of a file that is read as a stream.
     *
     * @param line counted from 1
     * @param column counted from 1, or 0 when the whole line is meant
     * @param text the line itself, to be shown under the message
     */
    public static Location of(String name, int line, int column, @Nullable String text) {
        return new Location(new Source(name, text == null ? "" : text), line, column - 1, NOWHERE, FieldPath.ROOT);
    }

    static Location inText(Source source, int offset) {
        return inJson(source, offset, offset, FieldPath.ROOT);
    }

    static Location inJson(Source source, int offset, int keyOffset, FieldPath path) {
        return new Location(source, 1, offset, keyOffset, path);
    }

    /** The path of the field, which is empty outside JSON. */
    public FieldPath path() {
        return path;
    }

    /** The same place, named as another field. */
    public Location as(FieldPath other) {
        return new Location(source, firstLine, offset, keyOffset, other);
    }

    /** Where the field's name stands, in place of its value. */
    public Location key() {
        return new Location(source, firstLine, keyOffset, keyOffset, path);
    }

    /** The character at {@code index} inside a JSON string that starts here, such as a formula. */
    public Location within(int index) {
        String text = source.text();
        if (offset == NOWHERE || offset >= text.length() || text.charAt(offset) != '"') {
            return this;
        }
        int at = offset + 1;
        for (int i = 0; i < index && at < text.length() - 1; i++) {
            at += text.charAt(at) != '\\' ? 1 : text.charAt(at + 1) == 'u' ? 6 : 2;
        }
        return new Location(source, firstLine, at, keyOffset, path);
    }

    /** Whether both name the same place and field, as two readers of one data file do with objects of their own. */
    public boolean isSameAs(Location other) {
        return isInFileOf(other) && firstLine == other.firstLine && offset == other.offset && path.equals(other.path);
    }

    /** Whether this stands earlier in the same file. */
    boolean precedes(Location other) {
        return isInFileOf(other)
                && (firstLine == other.firstLine ? offset < other.offset : firstLine < other.firstLine);
    }

    private boolean isInFileOf(Location other) {
        return source.name().equals(other.source.name());
    }

    /** The message after its place, on one line: {@code cascade.json:4:43: rtd.n: must be ...}. */
    public String headline(String message) {
        StringBuilder out = new StringBuilder(source.name());
        if (firstLine > 0) {
            out.append(':').append(line());
            if (offset != NOWHERE) {
                out.append(':').append(offset - lineStart() + 1);
            }
        }
        if (!path.isRoot()) {
            out.append(": ").append(path);
        }
        return Printable.of(out.append(": ").append(message).toString());
    }

    /** The line of the input with a caret under the column, or nothing if it is not known. */
    String excerpt() {
        String text = source.text();
        int start = lineStart();
        int end = text.indexOf('\n', start);
        end = end < 0 ? text.length() : end;
        if (firstLine == 0 || start == end) {
            return "";
        }
        int at = Math.min(Math.max(offset, start), end);
        int from = end - start <= 2 * CONTEXT ? start : Math.max(start, at - CONTEXT);
        int to = Math.min(end, from + 2 * CONTEXT);
        String cut = from > start ? "..." : "";
        String number = "  " + line();
        String shown = "\n" + number + " | " + cut + Printable.of(text.substring(from, to)) + (to < end ? "..." : "");
        if (offset == NOWHERE) {
            return shown;
        }
        return shown + "\n" + " ".repeat(number.length()) + " | " + " ".repeat(cut.length() + at - from) + "^";
    }

    private int line() {
        int line = firstLine;
        for (int i = lineStart() - 1; i >= 0; i--) {
            if (source.text().charAt(i) == '\n') {
                line++;
            }
        }
        return line;
    }

    private int lineStart() {
        return source.text().lastIndexOf('\n', offset - 1) + 1;
    }
}
