package retort.cli.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;

/**
 * A user's table, read as a stream. Opening it finds its format, its headings below any title rows, and how its numbers
 * are written.
 *
 * <pre>{@code
 * TableFile table = TableFile.open(path, "name", "volume");
 * int name = table.requireColumn("name");
 * int volume = table.requireColumn("volume");
 * List<String> warnings = table.forEachRecord(row -> add(row.cell(name), table.quantity(row, volume)));
 * }</pre>
 */
public final class TableFile {
    public static final long MAX_BYTES = TableLimits.MAX_BYTES;

    /**
     * What the user has said about a file.
     *
     * @param expected names of columns, which settle which row holds the headings
     * @param sheet of a workbook, or "" for the first
     * @param decimal the decimal mark, or "" to find it
     * @param remedy how the user settles the decimal mark, to end a message
     */
    public record Options(List<String> expected, String sheet, String decimal, String remedy) {}

    private final InputFile file;
    private final RowSource source;
    private final Sample sample = new Sample();
    private final Layout layout;
    private final List<Heading> headings;
    private final NumberFormats numbers;
    private final char likelyMark;

    /** Opens a table that is expected to have some of these columns, or any if none is named. */
    public static TableFile open(Path path, String... expected) {
        return open(path, new Options(List.of(expected), "", "", "write it without a mark, or with a fourth decimal"));
    }

    /** Opens a table about which the user has said something. */
    public static TableFile open(Path path, Options options) {
        InputFile file = new InputFile(path, MAX_BYTES);
        try {
            return new TableFile(file, options);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private TableFile(InputFile file, Options options) throws IOException {
        this.file = file;
        source = RowSource.of(file, options.sheet());
        numbers = new NumberFormats(options, source.separator());
        source.forEach(row -> {
            sample.add(row);
            numbers.survey(row);
        });
        if (sample.total() == 0) {
            throw new InputException(Location.of(name()), "is empty");
        }
        likelyMark = numbers.usesDecimalCommas() ? ',' : '.';
        layout = Layout.of(sample.rows(), options.expected(), this::error);
        headings = layout.headings().stream().map(Heading::of).toList();
        requireDistinctMarks();
    }

    /** Refuses 0,5,1,25 under two headings, where no one can tell the decimal commas from the separators. */
    private void requireDistinctMarks() {
        if (!source.separator().equals(",") || headings.isEmpty() || numbers.hasDecimalPoints()) {
            return;
        }
        for (Row row : sample.rows()) {
            if (row.line() > layout.lastHeadLine() && Content.of(row.cell(headings.size())) == Content.NUMBER) {
                throw error(
                        row,
                        headings.size(),
                        "has more numbers than there are headings. If commas are also its decimal marks, save the file"
                                + " with semicolons between the columns, or with decimal points");
            }
        }
    }

    /** What messages call the file. */
    public String name() {
        return file.name();
    }

    /** How it was read: "UTF-8 text, separated by semicolons, with decimal commas". */
    public String format() {
        return source.format() + (numbers.usesDecimalCommas() ? ", with decimal commas" : "");
    }

    /** The number of columns. */
    public int width() {
        return Math.max(headings.size(), layout.contents().size());
    }

    /** Whether a row names the columns. */
    public boolean hasHeadings() {
        return !headings.isEmpty();
    }

    /** The heading of a column counted from 0, whose text is "" if it has none. */
    public Heading heading(int column) {
        return column < headings.size() ? headings.get(column) : Heading.of("");
    }

    /** The column in a message: its heading in quotes, or "column 3". */
    public String label(int column) {
        return heading(column).text().isEmpty()
                ? "column " + (column + 1)
                : '"' + heading(column).text() + '"';
    }

    /** What most of a column's first cells hold. */
    public Content content(int column) {
        return column < layout.contents().size() ? layout.contents().get(column) : Content.EMPTY;
    }

    /** The unit that a column's numbers carry, or else that in its heading, or "". */
    public String unit(int column) {
        return numbers.unit(column).isEmpty() ? heading(column).unit() : numbers.unit(column);
    }

    /** The column of this name, in any letter case and with or without its unit; −1 if there is none. */
    public int column(String name) {
        int[] found = Heading.closest(headings, name);
        if (found.length > 1) {
            throw new InputException(
                    headLocation(),
                    "\"" + name + "\" could be column " + (found[0] + 1) + " or " + (found[1] + 1) + ": "
                            + label(found[0]) + " or " + label(found[1]));
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** The same, where its absence is bad input. */
    public int requireColumn(String name) {
        int column = column(name);
        if (column < 0) {
            String hint = hasHeadings() ? Suggestions.hint(name, layout.headings()) : ", nor any row of headings";
            throw new InputException(headLocation(), "has no column \"" + name + "\"" + hint);
        }
        return column;
    }

    /** The line of the headings. */
    public Location headLocation() {
        return Location.of(name(), layout.lastHeadLine(), 0, String.join(source.separator(), layout.headings()));
    }

    /** The rows above the data: titles and headings. */
    public List<Row> head() {
        return sample.rows().stream()
                .filter(row -> row.line() <= layout.lastHeadLine())
                .toList();
    }

    /** An upper bound on the number of rows that {@link #forEach} visits. */
    public int rowCount() {
        return sample.total();
    }

    /** Visits every row below the headings that holds anything. */
    public void forEach(Consumer<Row> visitor) {
        Consumer<Row> belowHead = row -> {
            if (row.line() > layout.lastHeadLine() && !row.cell(0).startsWith("```")) {
                visitor.accept(row);
            }
        };
        if (sample.isWholeTable()) {
            sample.rows().forEach(belowHead);
            return;
        }
        try {
            source.forEach(belowHead);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The same, but for closing rows of totals or means. Returns the warnings about those, which the user must see. */
    public List<String> forEachRecord(Consumer<Row> visitor) {
        Totals totals = new Totals(this);
        forEach(row -> {
            if (!totals.has(row)) {
                visitor.accept(row);
            }
        });
        return totals.warnings();
    }

    /** The number in a cell, or NaN if it holds none, or one with another unit than the rest of its column. */
    public double number(Row row, int column) {
        double plain = numbers.plainNumber(row, column);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Numeral numeral = Numeral.of(row.cell(column));
        return numeral == null || !numeral.unit().equals(numbers.unit(column)) ? Double.NaN : value(numeral, column);
    }

    private double value(Numeral numeral, int column) {
        return numeral.value(numbers.decimalMark(column, this::error));
    }

    /** The number that a cell most likely holds, or NaN. It refuses nothing, since the column may never be read. */
    double likelyNumber(Row row, int column) {
        Numeral numeral = Numeral.of(row.cell(column));
        return numeral == null ? Double.NaN : numeral.value(likelyMark);
    }

    /** A cell as if a scenario held it: a number, a number with its unit as text, or other text. */
    public Node node(Row row, int column) {
        return node(row, column, "");
    }

    /** The same, where a bare number takes the unit in the column's heading. */
    public Node quantity(Row row, int column) {
        return node(row, column, heading(column).unit());
    }

    private Node node(Row row, int column, String unitIfBare) {
        Numeral numeral = Numeral.of(row.cell(column));
        double value = numeral == null ? Double.NaN : value(numeral, column);
        if (numeral == null || !Double.isFinite(value)) {
            return Node.of(row.cell(column), location(row, column));
        }
        String unit = numeral.unit().isEmpty() ? unitIfBare : numeral.unit();
        return unit.isEmpty()
                ? Node.of(value, location(row, column))
                : Node.of(value + " " + unit, location(row, column));
    }

    /** The place of a cell, with its row to show under a message. */
    public Location location(Row row, int column) {
        int offset = 1;
        for (int i = 0; i < Math.min(column, row.cells().size()); i++) {
            offset += row.cell(i).length() + source.separator().length();
        }
        return Location.of(
                name(),
                row.line(),
                offset,
                String.join(source.separator(), row.cells()).replace('\n', ' '));
    }

    /** Bad input at a cell, for the caller to throw. */
    public InputException error(Row row, int column, String message) {
        return new InputException(location(row, column), message);
    }
}
