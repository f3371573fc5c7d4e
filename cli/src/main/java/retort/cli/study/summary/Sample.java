package retort.cli.study.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.study.block.Block;
import retort.cli.study.block.Layout;
import retort.cli.study.block.Row;
import retort.cli.study.grid.Grid;
import retort.cli.study.grid.Values;
import retort.cli.view.Axis;
import retort.cli.view.SweepView;

/** Watches a sweep's blocks go by, and keeps the extremes of each number and its values on a thinned grid. */
public final class Sample {
    /** A heat map of 110 by 110 cells is as fine as a page can show. */
    private static final int MOST_NODES = 12_100;

    private static final int FEWEST_NODES = 64;

    /** 12 MB of doubles, which leaves room in a 128 MB heap. */
    private static final int MOST_NUMBERS = 1_500_000;

    /** The numbers at one path of the results. */
    static final class Column {
        final double[] values;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        long lowestAt;
        long highestAt;

        Column(int nodes) {
            values = new double[nodes];
            Arrays.fill(values, Double.NaN);
        }

        boolean isEmpty() {
            return lowest > highest;
        }
    }

    private final Grid grid;
    private final int[] sizes;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<Long, String> unsolved = new LinkedHashMap<>();
    private Lattice lattice;
    private int nextNode;
    private long nextIndex;
    private @Nullable Layout layout;
    private @Nullable Column[] bySlot = new Column[0];

    public Sample(Grid grid) {
        this.grid = grid;
        sizes = grid.dimensions().stream().mapToInt(Grid.Dimension::size).toArray();
        lattice = new Lattice(sizes, MOST_NODES);
    }

    /** Takes the next block of the sweep. */
    public void add(Block block) {
        long index = block.first();
        for (Row row : block.rows()) {
            if (row.layout() != layout) {
                adopt(row.layout());
            }
            while (nextIndex < index) {
                nextIndex = ++nextNode < lattice.size() ? lattice.index(nextNode, sizes) : Long.MAX_VALUE;
            }
            if (index == nextIndex && row.status().exit() != 0) {
                unsolved.put(index, row.status().word());
            }
            for (int slot = 0; slot < bySlot.length; slot++) {
                Column column = bySlot[slot];
                if (column != null && Double.isFinite(row.numbers()[slot])) {
                    record(column, row.numbers()[slot], index);
                }
            }
            index++;
        }
    }

    private void record(Column column, double value, long index) {
        if (index == nextIndex) {
            column.values[nextNode] = value;
        }
        if (value < column.lowest) {
            column.lowest = value;
            column.lowestAt = index;
        }
        if (value > column.highest) {
            column.highest = value;
            column.highestAt = index;
        }
    }

    private void adopt(Layout next) {
        layout = next;
        List<Layout.Cell> cells =
                next.cells().stream().filter(cell -> cell.type().numeric()).toList();
        bySlot = new Column[cells.size()];
        for (Layout.Cell cell : cells) {
            if (cell.path().startsWith(Layout.SWEPT)) {
                continue;
            }
            if (columns.isEmpty()) {
                // Only the first result tells how wide a point is, and so how many can be kept.
                lattice = new Lattice(sizes, Math.max(FEWEST_NODES, Math.min(MOST_NODES, MOST_NUMBERS / cells.size())));
                nextNode = 0;
                nextIndex = 0;
            }
            if (!columns.containsKey(cell.path()) && (long) columns.size() * lattice.size() < 2L * MOST_NUMBERS) {
                columns.put(cell.path(), new Column(lattice.size()));
            }
            bySlot[cell.slot()] = columns.get(cell.path());
        }
    }

    Grid grid() {
        return grid;
    }

    Lattice lattice() {
        return lattice;
    }

    long index(int node) {
        return lattice.index(node, sizes);
    }

    Map<String, Column> columns() {
        return columns;
    }

    /** The status of a node that was not solved, or "". */
    String trouble(int node) {
        return unsolved.getOrDefault(index(node), "");
    }

    /** The sample as a kind of scenario gets to see it. */
    SweepView view() {
        List<SweepView.Key> keys = new ArrayList<>();
        for (int d = 0; d < sizes.length; d++) {
            keys.add(key(grid.dimensions().get(d), lattice.positions(d)));
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        columns.forEach((path, column) -> {
            if (!column.isEmpty()) {
                values.put(path, column.values);
            }
        });
        return new SweepView(keys, values);
    }

    private static SweepView.Key key(Grid.Dimension dimension, int[] positions) {
        Grid.Key key = dimension.keys().get(0);
        Values values = key.values();
        boolean cases = dimension.keys().size() > 1;
        boolean numeric = !cases && !Double.isNaN(values.shown(0));
        double[] numbers = IntStream.range(0, positions.length)
                .mapToDouble(i -> numeric ? values.shown(positions[i]) : i)
                .toArray();
        List<String> labels =
                Arrays.stream(positions).mapToObj(dimension::label).toList();
        String name = cases ? "case" : key.name();
        Axis axis = numeric && values.logarithmic() ? Axis.log(name) : Axis.linear(name);
        return new SweepView.Key(
                cases ? name : key.path().toString(), axis.in(numeric ? values.unit() : ""), numbers, labels, numeric);
    }
}
