package retort.cli.study.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.table.Heading;
import retort.cli.input.table.Row;
import retort.cli.input.table.TableFile;
import retort.cli.scenario.Document;
import retort.cli.view.Numbers;

/** Reads a table whose headings are paths into the scenario and whose rows are points. */
final class Cases {
    /** These limits keep a table within a 128 MB heap. */
    private static final int MOST_CELLS = 2_000_000;

    private static final int MOST_TEXT = 20_000_000;

    /** What a string costs beyond its characters, with its entry in a map. */
    private static final int TEXT_OVERHEAD = 80;

    private static final Set<String> NAME_HEADINGS = Set.of("case", "name", "id", "label");
    private static final Set<String> REMARK_HEADINGS =
            Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description");

    /** How engineers head a pure number. */
    private static final String NO_UNIT = "-";

    private final TableFile table;
    private final int[] lines;
    private final Map<Integer, CaseColumn> columns = new LinkedHashMap<>();
    private final Map<Integer, List<String>> names = new LinkedHashMap<>();
    private final Map<String, String> pool = new HashMap<>();
    private long textBytes;
    private int count;

    private Cases(TableFile table) {
        this.table = table;
        if (!table.hasHeadings()) {
            throw new InputException(table.headLocation(), "needs a row of headings, each a path such as rtd.tau");
        }
        if ((long) table.rowCount() * table.width()
                > MOST_CELLS + table.width() * (long) table.head().size()) {
            throw new InputException(
                    table.headLocation(), "is too large: the limit is " + Numbers.count(MOST_CELLS, "cell"));
        }
        lines = new int[table.rowCount()];
    }

    /** Reads the table that a field names, and adds what the user should know of it to {@code warnings}. */
    static Grid.Dimension read(Node file, Document document, SweptPaths swept, List<String> warnings) {
        Cases cases = new Cases(TableFile.open(document.file(file)));
        TableFile table = cases.table;
        Map<Integer, FieldPath> paths = new HashMap<>();
        for (int c = 0; c < table.width(); c++) {
            String name = cases.name(c);
            if (cases.isHeaded(c, NAME_HEADINGS) || cases.isHeaded(c, REMARK_HEADINGS)) {
                cases.names.put(c, new ArrayList<>());
            } else if (!name.isEmpty()) {
                FieldPath path = swept.read(name, table.headLocation());
                paths.put(c, path);
                cases.columns.put(
                        c,
                        new CaseColumn(
                                table.name(), cases.lines, document.root().find(path)));
            }
        }
        warnings.addAll(table.forEachRecord(cases::add));
        if (cases.count == 0 || paths.isEmpty()) {
            String lack = paths.isEmpty() ? "no heading that is a path, such as rtd.tau" : "no case under its headings";
            throw new InputException(table.headLocation(), "has " + lack);
        }
        List<Grid.Key> keys = new ArrayList<>();
        cases.addTexts(NAME_HEADINGS, keys);
        cases.columns.forEach((c, nodes) -> {
            FieldPath path = paths.getOrDefault(c, FieldPath.ROOT);
            keys.add(new Grid.Key(path.toString(), path, new Listed(nodes, document)));
        });
        cases.addTexts(REMARK_HEADINGS, keys);
        return new Grid.Dimension(keys);
    }

    private void addTexts(Set<String> headings, List<Grid.Key> keys) {
        names.forEach((column, texts) -> {
            if (isHeaded(column, headings)) {
                keys.add(new Grid.Key(name(column), FieldPath.ROOT, new Names(texts)));
            }
        });
    }

    private boolean isHeaded(int column, Set<String> headings) {
        return headings.contains(name(column).toLowerCase(Locale.ROOT));
    }

    private void add(Row row) {
        if (row.cell(0).startsWith("#") && !names.containsKey(0)) {
            return;
        }
        lines[count++] = row.line();
        for (int c = 0; c < Math.max(table.width(), row.cells().size()); c++) {
            CaseColumn column = columns.get(c);
            List<String> named = names.get(c);
            int pooled = pool.size();
            if (column != null) {
                Node cell = table.node(row, c);
                // Only in a column of numbers is "2 A" a number with its unit, and not the start of an equation.
                boolean numeric = cell.is(Node.Type.NUMBER) || !Double.isNaN(table.number(row, c));
                column.append(
                        numeric ? cell : Node.of(row.cell(c), cell.location()),
                        numeric,
                        unit(c).equals(NO_UNIT) ? "" : unit(c),
                        pool);
            } else if (named != null) {
                named.add(row.cell(c));
            } else if (!row.cell(c).isEmpty()) {
                throw table.error(row, c, "this value stands under no heading");
            }
            textBytes += named != null || pool.size() > pooled
                    ? TEXT_OVERHEAD + row.cell(c).length()
                    : 0;
            if (textBytes > MOST_TEXT) {
                throw table.error(row, c, "the table is too large: its different texts may fill 20 MB");
            }
        }
    }

    private String name(int column) {
        Heading heading = table.heading(column);
        return (unit(column).isEmpty() ? heading.text() : heading.name()).strip();
    }

    /** A space sets a unit off from the brackets of a path, as in times[0] or feed.H2O(L). */
    private String unit(int column) {
        Heading heading = table.heading(column);
        String text = heading.text().strip();
        int end = heading.name().length();
        return end < text.length() && Character.isSpaceChar(text.charAt(end)) ? heading.unit() : "";
    }
}
