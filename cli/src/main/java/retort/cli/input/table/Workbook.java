package retort.cli.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;

/** The rows of one sheet of an xlsx workbook, as text. Cells formatted as dates or times become stamps. */
final class Workbook implements RowSource {
    /** A sheet is streamed, and its XML is several times the size of the same table as text. */
    private static final long MAX_SHEETS = 400 * InputFile.MEGABYTE;

    /** The other parts, such as the shared strings, are held in memory. */
    private static final long MAX_REST = 24 * InputFile.MEGABYTE;

    /** The parts of a number format that are literal text or a colour. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

    private static final int ENOUGH_ROWS = 4;

    private final InputFile file;
    private final String wanted;
    private String sheetName = "";

    /** @param wanted the sheet's name, or "" for the first visible one that holds a table */
    Workbook(InputFile file, String wanted) throws IOException {
        this.file = file;
        this.wanted = wanted;
        requireModerateSize();
    }

    /** Counts what really comes out, since the sizes that a zip file states may be false. */
    private void requireModerateSize() throws IOException {
        long sheets = 0;
        long rest = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
                throw refusal("is a zip file but not an xlsx workbook; save the table as xlsx or CSV");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean isSheet = entry.getName().contains("worksheets/");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && entry.getName().endsWith(".xml"); read = in.read(buffer)) {
                        sheets += isSheet ? read : 0;
                        rest += isSheet ? 0 : read;
                        if (sheets > MAX_SHEETS || rest > MAX_REST) {
                            throw refusal(
                                    "is too large once unpacked: the limit is 400 MB of sheets and 24 MB of text");
                        }
                    }
                }
            }
        } catch (IllegalArgumentException | ZipException e) {
            throw refusal("cannot be read as an xlsx workbook: it is damaged or cut short");
        }
    }

    @Override
    public void forEach(Consumer<Row> visitor) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
            Sheet sheet = choose(book);
            sheetName = sheet.getName();
            try (Stream<Row> rows = rows(sheet, book)) {
                rows.forEach(visitor);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library reports damage with whatever exception it runs into.
            throw refusal("cannot be read as an xlsx workbook: it is damaged, or a row is far too large");
        }
    }

    private List<Sheet> candidates(ReadableWorkbook book) {
        List<Sheet> sheets = book.getSheets()
                .filter(sheet -> wanted.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        if (sheets.isEmpty()) {
            List<String> names = book.getSheets().map(Sheet::getName).toList();
            throw refusal("has no sheet \"" + wanted + "\"" + Suggestions.hint(wanted, names));
        }
        return sheets;
    }

    /** Passes over a cover sheet, or an empty one, for the first that has a few rows with numbers. */
    private Sheet choose(ReadableWorkbook book) throws IOException {
        List<Sheet> sheets = candidates(book);
        Sheet chosen = sheets.get(0);
        long most = 0;
        for (int i = 0; i < sheets.size() && sheets.size() > 1 && most < ENOUGH_ROWS; i++) {
            try (Stream<Row> rows = rows(sheets.get(i), book)) {
                long count = rows.limit(200)
                        .filter(row -> row.cells().stream().anyMatch(cell -> Content.of(cell) == Content.NUMBER))
                        .count();
                chosen = count > most ? sheets.get(i) : chosen;
                most = Math.max(most, count);
            }
        }
        return chosen;
    }

    private static Stream<Row> rows(Sheet sheet, ReadableWorkbook book) throws IOException {
        return sheet.openStream()
                .map(stored -> new Row(
                        stored.getRowNum(),
                        stored.stream()
                                .map(cell -> cell == null ? "" : text(cell, book.isDate1904()))
                                .toList()))
                .filter(row -> row.filled() > 0);
    }

    private static String text(Cell cell, boolean from1904) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Decimals.plain(cell.getText());
        }
        double days = number.doubleValue();
        String format = timeLetters(cell);
        if (format.isEmpty() || !(days >= 0 && days < 3e6)) {
            // With a fourth decimal, 1.234 cannot be mistaken for a number with a mark between its thousands.
            String text = Decimals.text(days);
            return text.length() - text.indexOf('.') == 4 && text.indexOf('.') > 0 && text.indexOf('e') < 0
                    ? text + "0"
                    : text;
        }
        long millis = Math.round(days * 86_400_000);
        if (format.contains("y") || format.contains("d") || days > 400) {
            LocalDateTime origin = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
            boolean timed = millis % 86_400_000 != 0 || format.contains("h");
            return origin.plus(millis, ChronoUnit.MILLIS)
                    .format(timed ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE);
        }
        return millis / 3_600_000 + ":" + padded(millis / 60_000 % 60, 100) + ":" + padded(millis / 1000 % 60, 100)
                + "." + padded(millis % 1000, 1000);
    }

    private static String padded(long value, long limit) {
        return Long.toString(limit + value).substring(1);
    }

    /** The letters of the cell's format that stand for parts of a date or a time. */
    private static String timeLetters(Cell cell) {
        Integer id = cell.getDataFormatId();
        // The built-in formats of ECMA-376, part 1, section 18.8.30.
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return id <= 17 ? "d" : id == 22 ? "dh" : "h";
        }
        String format = cell.getDataFormatString();
        return format == null
                ? ""
                : LITERAL.matcher(format.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .replaceAll("[^ydhs]", "");
    }

    private InputException refusal(String message) {
        return new InputException(Location.of(file.name()), message);
    }

    @Override
    public String separator() {
        return " | ";
    }

    @Override
    public String format() {
        return "an xlsx workbook, sheet \"" + sheetName + "\"";
    }
}
