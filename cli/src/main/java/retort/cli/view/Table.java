package retort.cli.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headings. People see numbers rounded and lined up; the CSV file has every digit and every row.
 *
 * <pre>{@code
 * new Table("models", "Outlet").columns("model", "conversion of A").column("error", 1).row("cstr", 0.382, 2e-10)
 * }</pre>
 */
public final class Table implements Exhibit {
    private static final int DEFAULT_DIGITS = 5;

    /** A heading, with its unit if it has one, and how many significant digits people see under it. */
    public record Column(String heading, int digits) {}

    private final String name;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    public Table(String name, String title) {
        this.name = name;
        this.title = title;
    }

    /** Adds columns whose numbers are shown to five significant digits. */
    public Table columns(String... headings) {
        for (String heading : headings) {
            column(heading, DEFAULT_DIGITS);
        }
        return this;
    }

    /** Adds a column whose numbers are shown to so many significant digits. */
    public Table column(String heading, int digits) {
        columns.add(new Column(heading, digits));
        return this;
    }

    /** Adds a row of strings and numbers. Null and NaN are empty cells, as are those that a short row leaves out. */
    public Table row(@Nullable Object... cells) {
        if (cells.length > columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells under " + columns.size() + " headings");
        }
        List<@Nullable Object> row = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            row.add(i < cells.length ? cells[i] : null);
        }
        rows.add(Collections.unmodifiableList(row));
        return this;
    }

    /** Adds a row whose cells were gathered in a list. */
    public Table rowOf(List<? extends @Nullable Object> cells) {
        return row(cells.toArray());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    public List<Column> header() {
        return Collections.unmodifiableList(columns);
    }

    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
