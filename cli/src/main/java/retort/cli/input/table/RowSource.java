package retort.cli.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;

/** A file's rows, which are streamed anew at each call so that memory does not grow with the file. */
interface RowSource {
    /**
     * Tells a workbook from text by the file's first bytes.
     *
     * @param sheet of a workbook, or "" for the first that holds a table
     */
    static RowSource of(InputFile file, String sheet) throws IOException {
        try (InputStream in = file.open()) {
            int first = in.read();
            int second = in.read();
            if (first == 0xd0 && second == 0xcf) {
                throw new InputException(
                        Location.of(file.name()),
                        "is a workbook in Excel's old binary format, or has a password; save it as plain xlsx or CSV");
            }
            boolean zipped = first == 'P' && second == 'K' && in.read() < ' ';
            return zipped ? new Workbook(file, sheet) : new DelimitedText(file);
        }
    }

    /** Visits every row that holds anything. */
    void forEach(Consumer<Row> visitor) throws IOException;

    /** What stands between cells when a row is shown. */
    String separator();

    /** The format in words, once the rows have been read: "UTF-8 text, separated by commas". */
    String format();
}
