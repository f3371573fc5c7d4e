package retort.cli.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Where the headings and the data of a table are, judged from its first rows.
 *
 * @param headings empty if the table has none
 * @param lastHeadLine the last line of the titles and headings; 0 if the data start at once
 * @param contents what most cells of each column hold
 */
record Layout(List<String> headings, int lastHeadLine, List<Content> contents) {
    /** In judging a column, one value counts for so many other cells, since notes and gaps may outnumber readings. */
    private static final int VALUE_WEIGHT = 8;

    /** Finds the headings. A row that has some of the expected names is taken for them. */
    static Layout of(List<Row> rows, Collection<String> expected, Refusal refusal) {
        if (rows.size() > 4 && rows.get(0).cell(0).equals("TOA5")) {
            // A Campbell Scientific logger's file: a title, the headings, the units, and how each column was sampled.
            return withHeadings(rows, 1, true, 3, refusal);
        }
        List<Content> contents = contents(rows);
        int header = named(rows, expected);
        if (header < 0) {
            header = aboveData(rows, contents);
            if (header > 0
                    && UnitsRow.is(rows.get(header), rows.get(header - 1))
                    && rows.get(header - 1).filled() >= 2) {
                header--;
            }
        }
        if (header < 0) {
            int first = 0;
            while (first < rows.size() && !startsLikeData(rows.get(first), contents)) {
                first++;
            }
            return new Layout(List.of(), first == 0 ? 0 : rows.get(first - 1).line(), contents);
        }
        boolean hasUnits = header + 1 < rows.size()
                && UnitsRow.is(rows.get(header + 1), rows.get(header))
                && contents.stream().anyMatch(Content::isValue);
        return withHeadings(rows, header, hasUnits, hasUnits ? header + 1 : header, refusal);
    }

    private static Layout withHeadings(List<Row> rows, int header, boolean hasUnits, int last, Refusal refusal) {
        List<String> headings = new ArrayList<>();
        for (int i = 0; i < rows.get(header).cells().size(); i++) {
            String name = rows.get(header).cell(i).replaceFirst("^#\\s*", "").replace('\n', ' ');
            headings.add(hasUnits ? UnitsRow.joined(name, rows.get(header + 1), i, refusal) : name);
        }

        List<Row> data = rows.subList(last + 1, rows.size());
        return new Layout(headings, rows.get(last).line(), contents(data.isEmpty() ? rows : data));
    }

    /** Judged by the later half of the rows, since titles come first. A column with some values is one of values. */
    private static List<Content> contents(List<Row> rows) {
        List<Row> later = rows.subList(rows.size() < 4 ? Math.max(0, rows.size() - 2) : rows.size() / 2, rows.size());
        int width = later.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Content> contents = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Map<Content, Integer> counts = new EnumMap<>(Content.class);
            for (Row row : later) {
                Content content = Content.of(row.cell(i));
                counts.merge(content, content.isValue() ? VALUE_WEIGHT : 1, Integer::sum);
            }
            contents.add(counts.keySet().stream()
                    .max(Comparator.comparing(counts::get))
                    .orElseThrow());
        }
        return contents;
    }

    /** The row of words that has the most of the expected names, or −1. */
    private static int named(List<Row> rows, Collection<String> expected) {
        int best = -1;
        long most = 0;
        for (int r = 0; r < rows.size(); r++) {
            List<String> cells = rows.get(r).cells();
            long found = expected.stream()
                    .filter(name ->
                            cells.stream().anyMatch(cell -> Heading.of(cell).answersTo(name)))
                    .count();
            if (found > most
                    && cells.stream().noneMatch(cell -> Content.of(cell).isValue())) {
                best = r;
                most = found;
            }
        }
        return best;
    }

    /** The last row before the data that could name the columns, or −1. */
    private static int aboveData(List<Row> rows, List<Content> contents) {
        long width =
                contents.stream().filter(content -> content != Content.EMPTY).count();
        boolean allText = contents.stream().noneMatch(Content::isValue);
        int header = -1;
        boolean wordsOnly = false;
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            if (allText ? header >= 0 : isData(row, contents)) {
                break;
            }
            boolean words =
                    row.cells().stream().noneMatch(cell -> Content.of(cell).isValue());
            // A first reading with a slip in it must not take the place of the headings above it.
            boolean mayReplace = words || !wordsOnly || header < r - 1;
            if (row.filled() >= Math.min(allText ? width : 2, width) && !startsLikeData(row, contents) && mayReplace) {
                header = r;
                wordsOnly = words;
            }
        }
        return header;
    }

    /** Whether the row has the first two of the values that data rows have. */
    private static boolean isData(Row row, List<Content> contents) {
        int matched = 0;
        for (int i = 0; i < contents.size() && matched < 2; i++) {
            if (contents.get(i).isValue()) {
                if (Content.of(row.cell(i)) != contents.get(i)) {
                    return false;
                }
                matched++;
            }
        }
        return true;
    }

    private static boolean startsLikeData(Row row, List<Content> contents) {
        for (int i = 0; i < contents.size(); i++) {
            if (contents.get(i).isValue()) {
                return Content.of(row.cell(i)) == contents.get(i);
            }
        }
        return false;
    }
}
