package retort.cli.input.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;

/** The rows of one sheet of an xlsx workbook, as text.  */
final class Workbook implements RowSource {
    /** A sheet holds a table if so many of its first rows have numbers. */
    private static final int ENOUGH_ROWS = 4;

    private static final int FIRST_ROWS = 200;

    private final InputFile file;
    private final String wanted;
    private String sheetName = "";

    /** @param wanted the sheet's name, or "" for the first visible one that holds a table */
    Workbook(InputFile file, String wanted) throws IOException {
        this.file = file;
        this.wanted = wanted;
        Unpacked.requireModerateWorkbook(file);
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
                long count = rows.limit(FIRST_ROWS)
                        .filter(row -> row.cells().stream().anyMatch(cell -> Content.of(cell) == Content.NUMBER))
                        .count();
                chosen = count > most ? sheets.get(i) : chosen;
                most = Math.max(most, count);
            }
        }
        return chosen;
    }

    private Stream<Row> rows(Sheet sheet, ReadableWorkbook book) throws IOException {
        CellText text = new CellText(book.isDate1904());
        TableLimits limits = new TableLimits(file.name());
        return sheet.openStream()
                .map(stored -> {
                    List<String> cells = stored.stream().map(text::of).toList();
                    limits.admit(stored.getRowNum(), cells);
                    return new Row(stored.getRowNum(), cells);
                })
                .filter(row -> row.filled() > 0);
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
