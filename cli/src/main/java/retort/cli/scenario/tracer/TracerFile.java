package retort.cli.scenario.tracer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.table.Content;
import retort.cli.input.table.Row;
import retort.cli.input.table.Stamp;
import retort.cli.input.table.TableFile;

/** Sorts the rows of a logger's file into readings, notes and gaps. A row that is none of these is bad input. */
final class TracerFile {
    /** What instruments and spreadsheets write where they have no reading. */
    private static final Pattern NO_READING =
            Pattern.compile("(?i)|[-–—?*.]+|[-+]?(nan|inf(inity)?|∞)|n[./]?[ad]\\.?|null|none|#.*");

    /** The library's limit, checked here so that the message can point at the cell. */
    private static final double LARGEST = 1e60;

    private static final int MOST_NOTES = 1000;
    private static final int LONGEST_NOTE = 200;

    /** @param reading the index of the reading that follows it or stands beside it */
    private record PendingNote(String text, int line, int reading) {}

    private final TableFile table;
    private final Columns columns;
    private final @Nullable ClockTimes clock;
    private final List<String> warnings;
    private final List<PendingNote> notes = new ArrayList<>();
    private final Lines gaps = new Lines();
    private final Lines untimed = new Lines();
    private final Lines inletGaps = new Lines();
    private final Rows rows;
    private String lastRemark = "";

    private TracerFile(TableFile table, Columns columns, List<String> warnings) {
        this.table = table;
        this.columns = columns;
        this.warnings = warnings;
        clock = table.content(columns.time()) == Content.STAMP ? new ClockTimes(table, columns.time()) : null;
        rows = new Rows(table.rowCount(), columns.inlet() >= 0);
    }

    /** @param node the measured RTD, with the fields that say how to read the file */
    static Readings read(Path path, Node node, @Nullable TimeUnit given) {
        List<String> expected = Stream.of(
                        TracerFields.TIME_COLUMN, TracerFields.SIGNAL_COLUMN, TracerFields.INLET_COLUMN)
                .filter(field -> field.isIn(node) && field.in(node).is(Node.Type.TEXT))
                .map(field -> field.text(node))
                .toList();
        String decimal =
                TracerFields.DECIMAL.text(node, "").replace("point", ".").replace("comma", ",");
        String remedy = "say which with \"decimal\": \"point\" or \"comma\"";
        TableFile table = TableFile.open(
                path, new TableFile.Options(expected, TracerFields.SHEET.text(node, ""), decimal, remedy));
        List<String> warnings = new ArrayList<>();
        return new TracerFile(table, Columns.choose(table, node, warnings), warnings).read(given);
    }

    private Readings read(@Nullable TimeUnit given) {
        table.forEach(this::sort);
        if (rows.size() == gaps.count()) {
            throw new InputException(
                    table.headLocation(),
                    "no row has both a time in " + table.label(columns.time()) + " and a number in "
                            + table.label(columns.signal()));
        }
        rows.dropTotal().report(warnings, table.name(), "the totals of the columns", "left out");
        rows.dropCodes().report(warnings, table.name(), "a code for no reading, such as -9999", "left out");
        gaps.report(warnings, table.name(), "no reading in " + table.label(columns.signal()), "left out");
        untimed.report(
                warnings, table.name(), "a number in " + table.label(columns.signal()) + " but no time", "left out");
        inletGaps.report(warnings, table.name(), "no inlet reading", "used for the outlet only");
        TimeAxis written = clock != null
                ? clock.axis(given, warnings)
                : new TimeAxis(rows.times(), given != null ? given : headingUnit(), Double.NaN);
        double[] time = written.values();
        List<Readings.Note> timed = notes.stream()
                .map(note ->
                        new Readings.Note(note.text(), note.line(), time[Math.min(note.reading(), time.length - 1)]))
                .toList();
        rows.order(time, table, columns.time(), warnings);
        TimeAxis axis = new TimeAxis(rows.times(), written.unit(), written.clockStart());
        return new Readings(axis, rows.signal(), rows.inlet(), timed, account(), List.copyOf(warnings));
    }

    private void sort(Row row) {
        Stamp stamp = clock == null ? null : stamp(row);
        double time = clock == null ? table.number(row, columns.time()) : stamp == null ? Double.NaN : 0;
        if (Double.isNaN(time)) {
            sortUntimed(row);
            return;
        }
        requireModerate(row, columns.time(), time);
        double signal = reading(row, columns.signal());
        double inlet = columns.inlet() < 0 ? 0 : reading(row, columns.inlet());
        if (Double.isNaN(signal)) {
            gaps.add(row.line());
        } else if (Double.isNaN(inlet)) {
            inletGaps.add(row.line());
        }
        noteRemarks(row);
        // A row without a reading stays for now: it may be the first, which clock times count from, or hold a note.
        rows.add(row.line(), time, signal, inlet);
        if (clock != null && stamp != null) {
            clock.add(stamp);
        }
    }

    private @Nullable Stamp stamp(Row row) {
        Stamp alone = Stamp.of(row.cell(columns.time()));
        boolean lacksClock = columns.clock() >= 0 && (alone == null || alone.clock() == Stamp.Clock.NONE);
        return lacksClock ? Stamp.of(row.cell(columns.time()) + " " + row.cell(columns.clock())) : alone;
    }

    /** A note, unless it has a reading and something like a time. */
    private void sortUntimed(Row row) {
        String cell = row.cell(columns.time());
        if (!Double.isNaN(table.number(row, columns.signal()))) {
            if (cell.chars().anyMatch(Character::isDigit) && !cell.startsWith("#")) {
                throw table.error(
                        row,
                        columns.time(),
                        "the time must be " + (clock == null ? "a number" : "a clock time") + " like the others in "
                                + table.label(columns.time()) + ", but is " + quoted(cell));
            }
            untimed.add(row.line());
        }
        note(row.text(), row);
    }

    /** NaN where there is a gap or a note. Text with digits in it is more likely a reading with a slip. */
    private double reading(Row row, int column) {
        double value = table.number(row, column);
        if (!Double.isNaN(value)) {
            requireModerate(row, column, value);
            return value;
        }
        String cell = row.cell(column);
        boolean sentence = cell.split("\\s+").length > 2;
        if (cell.chars().anyMatch(Character::isDigit)
                && !sentence
                && !NO_READING.matcher(cell).matches()) {
            throw table.error(
                    row,
                    column,
                    "the reading must be a number written like the others in " + table.label(column) + ", but is "
                            + quoted(cell) + "; mend it, or empty the cell to leave the row out");
        }
        return Double.NaN;
    }

    private void requireModerate(Row row, int column, double value) {
        if (Math.abs(value) > LARGEST) {
            throw table.error(row, column, quoted(row.cell(column)) + " is too large: the limit is 1e60");
        }
    }

    /** Words in any column count as a note, unless the row before had the same, as a status column does. */
    private void noteRemarks(Row row) {
        String remark = "";
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && i != columns.time()
                    && !NO_READING.matcher(cell).matches()) {
                remark = remark.isEmpty() ? cell : remark + " " + cell;
            }
        }
        if (!remark.isEmpty() && !remark.equals(lastRemark)) {
            note(remark, row);
        }
        lastRemark = remark;
    }

    private void note(String text, Row row) {
        if (notes.size() < MOST_NOTES) {
            notes.add(
                    new PendingNote(text.substring(0, Math.min(text.length(), LONGEST_NOTE)), row.line(), rows.size()));
        }
    }

    private static String quoted(String cell) {
        return '"' + (cell.length() > 40 ? cell.substring(0, 40) + "..." : cell) + '"';
    }

    private @Nullable TimeUnit headingUnit() {
        String text = table.unit(columns.time());
        TimeUnit unit =
                text.isEmpty() ? TimeUnit.inName(table.heading(columns.time()).name()) : TimeUnit.named(text);
        if (unit == null && !text.isEmpty() && !text.equals("-")) {
            warnings.add(table.name() + ": " + quoted(text) + " is not known as a unit of time, so the times are taken"
                    + " as they stand. \"timeUnit\" says what they are in.");
        }
        return unit;
    }

    private Readings.FileAccount account() {
        return new Readings.FileAccount(
                table.name(),
                table.format(),
                table.label(columns.time()),
                table.label(columns.signal()),
                columns.inlet() < 0 ? "" : table.label(columns.inlet()),
                table.heading(columns.signal()).name(),
                table.unit(columns.signal()),
                IntStream.range(0, table.width())
                        .filter(i -> !columns.uses(i) && table.content(i) == Content.NUMBER)
                        .mapToObj(table::label)
                        .toList());
    }
}
