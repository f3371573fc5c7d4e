package retort.cli.output;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Printable;
import retort.cli.view.Numbers;
import retort.cli.view.Table;

/** A table in fixed-width text, with numbers lined up on their decimal points. */
final class ConsoleTable {
    /** More rows than this scroll the answer away, so a longer table is cut to half as many. */
    private static final int MOST_ROWS = 80;

    private static final int LONGEST_UNFOLDED_PATH = 20;
    private static final String INDENT = "  ";
    private static final String GAP = "  ";

    /** A column's cells, padded to one width, and its heading, which may take two lines. */
    private record Strip(String above, String heading, List<String> cells, int width) {}

    private ConsoleTable() {}

    static void append(Table table, StringBuilder out) {
        int rows =
                table.rows().size() > MOST_ROWS ? MOST_ROWS / 2 : table.rows().size();
        List<Strip> strips = strips(table, rows, Integer.MAX_VALUE);
        // The headings that save the most room are folded first.
        for (int overhang = 8; overhang >= 2 && width(strips) > ConsoleText.WIDTH; overhang /= 2) {
            strips = strips(table, rows, overhang);
        }
        // A table that is still too wide goes on in further panels, each beginning with the first column.
        List<Strip> panel = new ArrayList<>();
        for (Strip strip : strips) {
            if (panel.size() > 1 && width(panel) + GAP.length() + strip.width > ConsoleText.WIDTH + 20) {
                appendPanel(panel, rows, out);
                out.append('\n');
                panel.subList(1, panel.size()).clear();
            }
            panel.add(strip);
        }
        appendPanel(panel, rows, out);
        if (rows < table.rows().size()) {
            String more = Numbers.count(table.rows().size() - rows, "more row");
            out.append(INDENT + "... and " + more + "; --out writes them all.\n");
        }
    }

    /** Lays the columns out, folding each heading that is wider than its cells by more than {@code overhang}. */
    private static List<Strip> strips(Table table, int rows, int overhang) {
        List<Strip> strips = new ArrayList<>();
        for (int c = 0; c < table.header().size(); c++) {
            Table.Column column = table.header().get(c);
            boolean numeric = Cells.numeric(table, c);
            List<String> cells = new ArrayList<>();
            for (String cell : Cells.texts(table, c, rows)) {
                cells.add(Printable.of(cell));
            }
            if (numeric) {
                int[] padding = Cells.padding(cells);
                for (int r = 0; r < rows; r++) {
                    cells.set(r, cells.get(r) + " ".repeat(padding[r]));
                }
            }
            int width = 0;
            for (String cell : cells) {
                width = Math.max(width, cell.length());
            }
            String heading = Printable.of(column.heading());
            int fold = heading.length() - width > overhang ? foldPoint(heading) : 0;
            String above = heading.substring(0, fold).strip();
            heading = heading.substring(fold);
            width = Math.max(width, Math.max(above.length(), heading.length()));
            for (int r = 0; r < rows; r++) {
                cells.set(r, pad(cells.get(r), width, numeric));
            }
            strips.add(new Strip(pad(above, width, numeric), pad(heading, width, numeric), cells, width));
        }
        return strips;
    }

    /** The place after a space or hyphen, or else a dot, that is nearest the middle; 0 if there is none. */
    private static int foldPoint(String heading) {
        int between = foldPoint(heading, " -");
        return between > 0 && between <= LONGEST_UNFOLDED_PATH ? between : foldPoint(heading, " -.");
    }

    private static int foldPoint(String heading, String marks) {
        int best = 0;
        for (int i = 1; i < heading.length(); i++) {
            boolean nearer = Math.abs(2 * i - heading.length()) < Math.abs(2 * best - heading.length());
            if (nearer && marks.indexOf(heading.charAt(i - 1)) >= 0 && !Character.isDigit(heading.charAt(i))) {
                best = i;
            }
        }
        return best;
    }

    private static void appendPanel(List<Strip> panel, int rows, StringBuilder out) {
        for (int r = -3; r < rows; r++) {
            StringBuilder line = new StringBuilder();
            for (Strip strip : panel) {
                line.append(line.isEmpty() ? INDENT : GAP);
                line.append(
                        switch (r) {
                            case -3 -> strip.above;
                            case -2 -> strip.heading;
                            case -1 -> "-".repeat(strip.width);
                            default -> strip.cells.get(r);
                        });
            }
            String text = line.toString().stripTrailing();
            if (r >= 0 || !text.isEmpty()) {
                out.append(text).append('\n');
            }
        }
    }

    private static int width(List<Strip> strips) {
        int width = 0;
        for (Strip strip : strips) {
            width += GAP.length() + strip.width;
        }
        return width;
    }

    private static String pad(String text, int width, boolean onTheLeft) {
        String spaces = " ".repeat(width - text.length());
        return onTheLeft ? spaces + text : text + spaces;
    }
}
