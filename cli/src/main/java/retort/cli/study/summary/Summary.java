package retort.cli.study.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retort.cli.study.grid.Grid;
import retort.cli.study.summary.Sample.Column;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.cli.view.Table;
import retort.cli.view.Trend;
import retort.cli.view.Trend.Curve;

/** A finished sweep as people see it. The kind of scenario chooses the quantities, unless {@code outputs} does. */
public final class Summary {
    /** A sweep up to this size is shown whole, and a larger one by half as many of its points. */
    private static final int MOST_ROWS = 60;

    private static final int MOST_COLUMNS = 8;

    private static final int MOST_PICTURES = 24;

    private final Sample sample;
    private final SweepView view;
    private final List<Trend> trends = new ArrayList<>();
    private final List<Curve> headline = new ArrayList<>();
    private final boolean oneQuantity;

    private Summary(Sample sample, Consumer<SweepView> chooser, boolean chosenByUser) {
        this.sample = sample;
        view = sample.view();
        chooser.accept(view);
        view.trends().stream().filter(trend -> !curves(trend).isEmpty()).forEach(trends::add);
        oneQuantity = !chosenByUser && !trends.isEmpty();
        if (oneQuantity) {
            curves(trends.get(0)).stream().limit(MOST_COLUMNS).forEach(headline::add);
            return;
        }
        List<String> paths = view.paths().stream()
                .filter(path -> chosenByUser || !isEvidence(path))
                .limit(MOST_COLUMNS)
                .toList();
        for (String path : paths) {
            headline.add(new Curve(path, path));
            if (trends.stream()
                    .flatMap(trend -> trend.curves().stream())
                    .noneMatch(c -> c.path().equals(path))) {
                trends.add(view.trend(path, path, Axis.linear(path)).curve("", path));
            }
        }
    }

    /**
     * Presents a sweep.
     *
     * @param chooser the kind of scenario, which says what is worth a column and a curve
     * @param outcome how many points were solved, as a sentence without its full stop
     * @param chosenByUser whether the results hold just the scenario's {@code outputs}
     */
    public static Presentation of(Sample sample, Consumer<SweepView> chooser, String outcome, boolean chosenByUser) {
        Summary summary = new Summary(sample, chooser, chosenByUser);
        Presentation presentation = new Presentation().add(summary.points()).answer(outcome + "." + summary.span());
        long size = sample.grid().size();
        if (size > MOST_ROWS) {
            presentation.add(summary.extremes());
        }
        summary.addEvidence(presentation);
        return presentation.details(more -> {
            summary.view.exhibits().forEach(more::add);
            TrendPlots plots = new TrendPlots(summary.view);
            summary.trends.stream()
                    .filter(trend -> trend == summary.trends.get(0) || summary.varies(trend))
                    .flatMap(trend -> plots.of(trend, summary.curves(trend), trend == summary.trends.get(0)).stream())
                    .limit(MOST_PICTURES)
                    .forEach(more::add);
            if (summary.view.size() < size) {
                more.note("The plots draw on " + Numbers.count(summary.view.size()) + " of the points, evenly spread."
                        + " All are in sweep.csv.");
            }
        });
    }

    private List<Curve> curves(Trend trend) {
        return trend.curves().stream().filter(this::hasValues).toList();
    }

    /** The kind's own columns, then as many of the leading quantity's as there is room for. */
    private List<Curve> tabled() {
        Stream<Curve> own = oneQuantity ? view.leadingColumns().stream().filter(this::hasValues) : Stream.empty();
        return Stream.concat(own, headline.stream()).limit(MOST_COLUMNS).toList();
    }

    private boolean hasValues(Curve curve) {
        return sample.columns().containsKey(curve.path()) && !column(curve).isEmpty();
    }

    private boolean varies(Trend trend) {
        return curves(trend).stream().map(this::column).anyMatch(column -> column.lowest < column.highest);
    }

    private Column column(Curve curve) {
        return Objects.requireNonNull(sample.columns().get(curve.path()));
    }

    private String quantity() {
        if (!oneQuantity) {
            return "Results";
        }
        Trend trend = trends.get(0);
        return trend.title()
                + (trend.axis().unit().isEmpty() ? "" : " (" + trend.axis().unit() + ")");
    }

    private String heading(Curve curve) {
        return curve.label().isEmpty() ? curve.path() : curve.label();
    }

    private Table points() {
        Grid grid = sample.grid();
        int[] sizes = view.keys().stream().mapToInt(key -> key.values().length).toArray();
        Lattice shown = new Lattice(sizes, grid.size() > MOST_ROWS ? MOST_ROWS / 2 : MOST_ROWS);
        int[] nodes = IntStream.range(0, shown.size())
                .map(row -> (int) shown.index(row, sizes))
                .toArray();
        boolean troubled =
                IntStream.of(nodes).anyMatch(node -> !sample.trouble(node).isEmpty());
        String part =
                nodes.length < grid.size() ? ", at " + nodes.length + " of " + Numbers.count(grid.size(), "point") : "";
        Table table = new Table("overview", quantity() + part);
        for (int d = 0; d < sizes.length; d++) {
            List<Grid.Key> keys = grid.dimensions().get(d).keys();
            for (Grid.Key key : keys) {
                String unit = keys.size() == 1
                        ? view.keys().get(d).axis().unit()
                        : key.values().unit();
                table.columns(Axis.linear(key.name()).in(unit).caption());
            }
        }
        tabled().forEach(curve -> table.columns(heading(curve)));
        table.columns(troubled ? new String[] {"status"} : new String[0]);
        for (int node : nodes) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (int d = 0; d < sizes.length; d++) {
                int position = sample.lattice().position(node, d);
                for (Grid.Key key : grid.dimensions().get(d).keys()) {
                    double number = key.values().shown(position);
                    cells.add(Double.isNaN(number) ? key.label(position) : (Object) number);
                }
            }
            tabled().forEach(curve -> cells.add(column(curve).values[node]));
            cells.addAll(troubled ? List.of(sample.trouble(node)) : List.of());
            table.rowOf(cells);
        }
        return table;
    }

    private Table extremes() {
        Table table = new Table("extremes", "Extremes over all points").columns("", "lowest", "at", "highest", "at");
        Grid grid = sample.grid();
        for (Curve curve : tabled()) {
            Column c = column(curve);
            table.row(heading(curve), c.lowest, grid.describe(c.lowestAt), c.highest, grid.describe(c.highestAt));
        }
        return table;
    }

    /** The range of the leading quantity, as a sentence after a space. */
    private String span() {
        if (headline.isEmpty()) {
            return "";
        }
        // Curves on a log axis, such as mole fractions, differ too much for their common range to say anything.
        boolean together = oneQuantity && !trends.get(0).axis().logarithmic();
        List<Curve> curves = together ? headline : headline.subList(0, 1);
        Curve top = curves.stream()
                .max(Comparator.comparingDouble(curve -> column(curve).highest))
                .orElseThrow();
        double lowest =
                curves.stream().mapToDouble(curve -> column(curve).lowest).min().orElseThrow();
        String subject = !oneQuantity
                ? top.path()
                : quantity() + (together || top.label().isEmpty() ? "" : ": " + top.label());
        String low = Numbers.brief(lowest);
        String high = Numbers.brief(column(top).highest);
        if (low.equals(high)) {
            return " " + subject + " is " + high + " throughout.";
        }
        return " " + subject + " runs from " + low + " to " + high + ", and is highest"
                + (curves.size() > 1 ? " for " + heading(top) : "") + " at "
                + sample.grid().describe(column(top).highestAt) + ".";
    }

    /** Reports the worst, over all points, of the numbers by which a single result vouches for itself. */
    private void addEvidence(Presentation presentation) {
        List<String> worst = new ArrayList<>();
        sample.columns().forEach((path, column) -> {
            if (isEvidence(path) && !column.isEmpty() && worst.size() < MOST_COLUMNS) {
                worst.add(path + " " + Numbers.brief(Math.max(column.highest, -column.lowest), 2));
            }
        });
        if (!worst.isEmpty()) {
            presentation.evidence("The worst at any point: " + String.join(", ", worst) + ".");
        }
    }

    private static boolean isEvidence(String path) {
        return path.endsWith(".error")
                || path.contains(".standardError.conversion.")
                || path.endsWith("Residual")
                || path.endsWith("dualityGap");
    }
}
