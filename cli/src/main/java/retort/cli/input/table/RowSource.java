package retort.cli.input.table;

import java.io.IOException;
import java.util.function.Consumer;

/** A file's rows, which are streamed anew at each call so that memory does not grow with the file. */
interface RowSource {
    /** Visits every row that holds anything. */
    void forEach(Consumer<Row> visitor) throws IOException;

    /** What stands between cells when a row is shown. */
    String separator();

    /** The format in words, once the rows have been read: "UTF-8 text, separated by commas". */
    String format();
}
