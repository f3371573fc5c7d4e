package retort.cli.study.grid;

import java.util.AbstractList;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.JsonInput;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.units.Quantity;

/** One column of a table of cases. It makes its nodes as they are asked for, since a million would fill the heap. */
final class CaseColumn extends AbstractList<Node> {
    private final String file;
    private final int[] lines;
    private final double[] numbers;

    /** The unit where the cell has a number, and otherwise its text. */
    private final String[] texts;

    private final @Nullable Node whereEmpty;
    private int size;

    /**
     * Makes room for a column.
     *
     * @param lines the line of each case in the file, which the columns share
     * @param whereEmpty the scenario's own value, which an empty cell stands for
     */
    CaseColumn(String file, int[] lines, @Nullable Node whereEmpty) {
        this.file = file;
        this.lines = lines;
        this.whereEmpty = whereEmpty;
        numbers = new double[lines.length];
        texts = new String[lines.length];
    }

    /** Adds a cell. A bare number takes {@code unit}. Equal texts are kept once, in {@code pool}. */
    void append(Node cell, boolean numeric, String unit, Map<String, String> pool) {
        Quantity quantity = numeric ? Quantity.of(cell) : new Quantity(Double.NaN, cell.text());
        numbers[size] = quantity.value();
        texts[size++] = pool.computeIfAbsent(numeric && quantity.isBare() ? unit : quantity.unitText(), text -> text);
    }

    @Override
    public Node get(int index) {
        Location where = Location.of(file, lines[index], 0, null);
        String text = texts[index];
        if (!Double.isNaN(numbers[index])) {
            return new Quantity(numbers[index], text).field(where);
        }
        if (text.isEmpty()) {
            return whereEmpty == null ? Node.ofNull(where) : whereEmpty;
        }
        // Spreadsheets write truth values in capitals.
        boolean truth = text.equalsIgnoreCase("true");
        return truth || text.equalsIgnoreCase("false") ? Node.of(truth, where) : JsonInput.value(text, where);
    }

    @Override
    public int size() {
        return size;
    }
}
