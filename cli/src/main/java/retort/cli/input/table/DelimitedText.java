package retort.cli.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import retort.cli.input.Decimals;
import retort.cli.input.DecodingReader;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.TextFile;

/** The rows of a text file, in any encoding and with any separator. */
final class DelimitedText implements RowSource {
    private static final int SAMPLE_CHARS = 1 << 16;

    /** Never found in text, so that a table laid out with spaces is read a whole line at a time. */
    private static final char NO_MARK = '\uffff';

    private static final char NO_QUOTE = '\ufffe';

    private final InputFile file;
    private final Separator separator;
    private String encoding = "";

    DelimitedText(InputFile file) throws IOException {
        this.file = file;
        char[] start = new char[SAMPLE_CHARS];
        String sample;
        try (Reader reader = TextFile.open(file)) {
            sample = new String(start, 0, Math.max(0, reader.read(start)));
        }
        if (sample.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() > 8 + sample.length() / 20) {
            throw new InputException(
                    Location.of(file.name()), "is not a table: it is neither text nor an xlsx workbook");
        }
        Unpacked.requireModerateText(file);
        separator = Separator.of(sample.lines().limit(1000).toList());
    }

    @Override
    public void forEach(Consumer<Row> visitor) throws IOException {
        boolean spaced = separator == Separator.SPACE;
        TableLimits limits = new TableLimits(file.name());
        int lastLine = 0;
        try (DecodingReader text = TextFile.open(file);
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .fieldSeparator(spaced ? NO_MARK : separator.mark)
                        .quoteCharacter(spaced ? NO_QUOTE : '"')
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(true)
                        .allowUnclosedQuote(false)
                        .maxBufferSize(TableLimits.LONGEST_ROW)
                        .build(
                                CsvRecordHandler.of(handler -> handler.maxFieldSize(TableLimits.LONGEST_ROW)
                                        .maxRecordSize(TableLimits.LONGEST_ROW)),
                                text)) {
            for (CsvRecord record : records) {
                lastLine = (int) record.getStartingLineNumber();
                Row row = row(lastLine, spaced ? Separator.words(record.getField(0)) : record.getFields());
                limits.admit(lastLine, row.cells());
                if (row.filled() > 0) {
                    visitor.accept(row);
                }
            }
            encoding = text.encoding();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException tooLarge) {
                throw tooLarge;
            }
            throw new InputException(
                    Location.of(file.name(), lastLine + 1, 0, null),
                    "a quotation mark that opens a cell here does not close it, or the line is too long: a row may have "
                            + TableLimits.LONGEST_ROW + " characters and " + TableLimits.MAX_COLUMNS + " columns");
        }
    }

    private Row row(int line, List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell = Decimals.plain(field);
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeReadings)) {
                throw new InputException(
                        Location.of(file.name(), line, 0, null),
                        "a quotation mark that opens here is not closed on its line, and takes in the rows after it");
            }
            cells.add(cell);
        }
        return new Row(line, cells);
    }

    private boolean looksLikeReadings(String line) {
        int end = line.indexOf(separator.mark);
        return end > 0 && Content.of(line.substring(0, end).strip()).isValue();
    }

    @Override
    public String separator() {
        return String.valueOf(separator.mark);
    }

    @Override
    public String format() {
        return encoding + " text, separated by " + separator.plural;
    }
}
