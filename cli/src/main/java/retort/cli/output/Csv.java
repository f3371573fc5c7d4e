package retort.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.view.Axis;
import retort.cli.view.HeatMap;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.cli.view.Table;

/** CSV with the quoting of RFC 4180, in UTF-8, with a decimal point and every digit. A missing number is empty. */
public final class Csv {
    private static final int CHUNK = 1 << 15;

    /** A spreadsheet runs a cell that begins with one of these, quoted or not (OWASP, "CSV injection"). */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** Adds a cell of text. One that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static void text(String text, TextBuffer out) {
        String bare = text.stripLeading();
        boolean formula = !bare.isEmpty()
                && (FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0 || FORMULA_STARTS.indexOf(text.charAt(0)) >= 0);
        String safe = formula ? "'" + text : text;
        boolean quoted = false;
        for (int i = 0; i < safe.length() && !quoted; i++) {
            char c = safe.charAt(i);
            // Where the comma is the decimal sign, spreadsheets split at semicolons.
            quoted = c == ',' || c == ';' || c == '"' || c < ' ';
        }
        out.text(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    /** Adds a cell that holds a number, if it is finite. */
    public static void number(double value, TextBuffer out) {
        if (Double.isFinite(value)) {
            out.number(value);
        }
    }

    /** Adds a line of strings, numbers and nulls. */
    public static void row(List<? extends @Nullable Object> cells, TextBuffer out) {
        for (int i = 0; i < cells.size(); i++) {
            if (i > 0) {
                out.ascii(',');
            }
            Object cell = cells.get(i);
            if (cell instanceof Number number) {
                number(number.doubleValue(), out);
            } else if (cell != null) {
                text(cell.toString(), out);
            }
        }
        out.ascii('\n');
    }

    static void write(Table table, OutputStream out) throws IOException {
        TextBuffer buffer = new TextBuffer(CHUNK);
        row(table.header().stream().map(Table.Column::heading).toList(), buffer);
        for (List<@Nullable Object> cells : table.rows()) {
            stream(cells, buffer, out);
        }
        buffer.drainTo(out);
    }

    /** Writes a column for each series where they share their x, and otherwise a row for each point. */
    static void write(Plot plot, OutputStream out) throws IOException {
        TextBuffer buffer = new TextBuffer(CHUNK);
        List<Series> all = plot.series();
        boolean sharedX = !all.isEmpty()
                && all.stream()
                        .allMatch(series -> Arrays.equals(series.x(), all.get(0).x()))
                && all.stream().map(Series::label).distinct().count() == all.size();
        String across = plot.categories().isEmpty() ? heading(plot.x(), "x") : "name";
        if (sharedX) {
            List<Object> cells = new ArrayList<>(List.of(across));
            all.forEach(series -> cells.add(series.label().isEmpty() ? heading(plot.y(), "y") : series.label()));
            row(cells, buffer);
            for (int i = 0; i < all.get(0).x().length; i++) {
                cells.set(0, position(plot, all.get(0), i));
                for (int s = 0; s < all.size(); s++) {
                    cells.set(s + 1, all.get(s).y()[i]);
                }
                stream(cells, buffer, out);
            }
        } else {
            row(List.of("series", across, heading(plot.y(), "y")), buffer);
            for (Series series : all) {
                for (int i = 0; i < series.x().length; i++) {
                    stream(List.of(series.label(), position(plot, series, i), series.y()[i]), buffer, out);
                }
            }
        }
        buffer.drainTo(out);
    }

    /** Writes the grid as it is drawn, with x along the top and y down the side. */
    static void write(HeatMap map, OutputStream out) throws IOException {
        TextBuffer buffer = new TextBuffer(CHUNK);
        text(heading(map.y(), "y") + " \\ " + heading(map.x(), "x"), buffer);
        restOfLine(map.xs(), buffer);
        for (int j = 0; j < map.ys().length; j++) {
            number(map.ys()[j], buffer);
            restOfLine(map.values()[j], buffer);
        }
        buffer.drainTo(out);
    }

    private static void restOfLine(double[] values, TextBuffer out) {
        for (double value : values) {
            number(value, out.ascii(','));
        }
        out.ascii('\n');
    }

    private static Object position(Plot plot, Series series, int point) {
        double x = series.x()[point];
        boolean named = x == (int) x && x >= 0 && x < plot.categories().size();
        return named ? plot.categories().get((int) x) : x;
    }

    private static String heading(Axis axis, String otherwise) {
        return axis.caption().isEmpty() ? otherwise : axis.caption();
    }

    private static void stream(List<? extends @Nullable Object> cells, TextBuffer buffer, OutputStream out)
            throws IOException {
        row(cells, buffer);
        if (buffer.size() > CHUNK) {
            buffer.drainTo(out);
        }
    }
}
