package retort.cli.study.block;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.output.Csv;
import retort.cli.output.Json;
import retort.cli.output.TextBuffer;
import retort.cli.study.block.Layout.Cell;

/** A block as lines of JSON or of CSV. This is the costly part of output, so it runs on the worker threads. */
public final class BlockText {
    /** The most bytes that a number takes, with its comma. */
    private static final int NUMBER_BYTES = 25;

    private BlockText() {}

    /** The points, one on a line, with commas between them but none at the end. */
    public static TextBuffer json(Block block) {
        int rowBytes = 64;
        for (Cell cell : block.rows().get(0).layout().cells()) {
            rowBytes += cell.lead().length + NUMBER_BYTES;
        }
        TextBuffer out = new TextBuffer(block.rows().size() * rowBytes);
        for (Row row : block.rows()) {
            if (out.size() > 0) {
                out.ascii(',').ascii('\n');
            }
            for (Cell cell : row.layout().cells()) {
                out.bytes(cell.lead());
                switch (cell.type()) {
                    case NUMBER -> Json.number(row.numbers()[cell.slot()], out);
                    case TRUTH -> truth(row, cell, out);
                    case TEXT -> Json.string(row.texts()[cell.slot()], out);
                    case COMPOUND -> out.text(row.texts()[cell.slot()]);
                }
            }
            out.bytes(row.layout().tail());
        }
        return out;
    }

    /** A line for each point, with a cell for each of these paths. */
    public static TextBuffer csv(Block block, List<String> paths) {
        TextBuffer out = new TextBuffer(block.rows().size() * paths.size() * NUMBER_BYTES);
        Map<Layout, @Nullable Cell[]> arranged = new HashMap<>();
        for (Row row : block.rows()) {
            @Nullable Cell[] cells = arranged.computeIfAbsent(row.layout(), layout -> arrange(layout, paths));
            for (int column = 0; column < cells.length; column++) {
                Cell cell = cells[column];
                if (cell != null) {
                    switch (cell.type()) {
                        case NUMBER -> Csv.number(row.numbers()[cell.slot()], out);
                        case TRUTH -> truth(row, cell, out);
                        case TEXT -> Csv.text(row.texts()[cell.slot()], out);
                        case COMPOUND -> Csv.text(row.texts()[cell.slot() + 1], out);
                    }
                }
                out.ascii(column == cells.length - 1 ? '\n' : ',');
            }
        }
        return out;
    }

    private static void truth(Row row, Cell cell, TextBuffer out) {
        out.text(row.numbers()[cell.slot()] != 0 ? "true" : "false");
    }

    private static @Nullable Cell[] arrange(Layout layout, List<String> paths) {
        Map<String, Cell> byPath = new HashMap<>();
        for (Cell cell : layout.cells()) {
            byPath.put(cell.path(), cell);
        }
        @Nullable Cell[] cells = new Cell[paths.size()];
        for (int column = 0; column < cells.length; column++) {
            cells[column] = byPath.get(paths.get(column));
        }
        return cells;
    }
}
