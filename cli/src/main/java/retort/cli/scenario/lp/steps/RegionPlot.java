package retort.cli.scenario.lp.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.scenario.lp.steps.HalfPlane.Point;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.lp.LinearProgram;
import retort.lp.tableau.TableauMethod;
import retort.lp.tableau.Vertex;
import retort.lp.tableau.Working;

/** A program in two variables as a picture: its constraints, its feasible region, its objective and the simplex path. */
public final class RegionPlot implements Lesson {
    /** The corners of every pair of constraints are tried. */
    private static final int MOST_ROWS = 40;
    /** With more than this, the constraints are grey and leave the legend. */
    private static final int MOST_NAMED = 5;

    private final LinearProgram program;
    private final Steps steps;

    /** Draws the path of the steps that were asked for, or else that of the default method. */
    public RegionPlot(LinearProgram program, @Nullable Steps asked) {
        this.program = program;
        steps = asked != null
                ? asked
                : new Steps(
                        program,
                        new TableauMethod(
                                TableauMethod.Start.TWO_PHASE, TableauMethod.Rule.DANTZIG, Steps.MOST_PIVOTS));
    }

    @Override
    public Tree fields() {
        return new Tree();
    }

    @Override
    public void show(Presentation page) {
        if (program.columnCount() == 2 && program.rowCount() <= MOST_ROWS) {
            page.details(more -> more.add(plot()));
        }
    }

    private Plot plot() {
        List<HalfPlane> sides =
                new ArrayList<>(HalfPlane.between(program.columnLower(0), 1, 0, program.columnUpper(0)));
        sides.addAll(HalfPlane.between(program.columnLower(1), 0, 1, program.columnUpper(1)));
        IntStream.range(0, program.rowCount()).forEach(i -> sides.addAll(sidesOf(i)));
        Working working = steps.working();
        List<Point> path = working.tableaux().stream()
                .map(tableau -> point(tableau.vertex()))
                .distinct()
                .toList();
        List<Point> landmarks = new ArrayList<>(path);
        landmarks.addAll(corners(sides));
        Axis x = axis(program.columnName(0), landmarks, Point::x);
        Axis y = axis(program.columnName(1), landmarks, Point::y);
        List<Point> window = List.of(
                new Point(x.min(), y.min()),
                new Point(x.max(), y.min()),
                new Point(x.max(), y.max()),
                new Point(x.min(), y.max()));
        List<Point> region = window;
        for (HalfPlane side : sides) {
            region = side.clip(region);
        }
        Plot plot = new Plot(
                "feasible-region",
                region.isEmpty() ? "No point is feasible" : "Feasible region and simplex path",
                x,
                y);
        if (!region.isEmpty()) {
            plot.add(Series.polygon("feasible region", of(region, Point::x), of(region, Point::y))
                    .grey());
        }
        for (int i = 0; i < program.rowCount(); i++) {
            for (HalfPlane side : sidesOf(i)) {
                boolean named = program.rowCount() <= MOST_NAMED;
                plot.add(line(named ? program.rowName(i) : "", side.edgeIn(window))
                        .dotted()
                        .color(named ? 2 + i : Series.GREY));
            }
        }
        addObjective(plot, working, window);
        plot.add(Series.lineAndMarkers("simplex path", of(path, Point::x), of(path, Point::y))
                .solid()
                .color(0));
        for (int k = 0; k < path.size(); k++) {
            Point at = path.get(k);
            plot.label(
                    at.x(),
                    at.y(),
                    (k == 0 ? "start " : "") + "(" + Numbers.brief(at.x()) + ", " + Numbers.brief(at.y()) + ")");
        }
        return plot;
    }

    private void addObjective(Plot plot, Working working, List<Point> window) {
        Vertex last = working.last().vertex();
        double level = program.cost(0) * point(last).x()
                + program.cost(1) * point(last).y();
        if (working.last().feasible() && (program.cost(0) != 0 || program.cost(1) != 0)) {
            List<Point> contour = new HalfPlane(program.cost(0), program.cost(1), level).edgeIn(window);
            plot.add(line("objective = " + Numbers.brief(last.objective().doubleValue(), 6), contour)
                    .dashed()
                    .color(1));
        }
    }

    private List<HalfPlane> sidesOf(int row) {
        return HalfPlane.between(
                program.rowLower(row), program.coefficient(row, 0), program.coefficient(row, 1), program.rowUpper(row));
    }

    /** The corners of the feasible region or, if it has none, every crossing of two edges. */
    private static List<Point> corners(List<HalfPlane> sides) {
        List<Point> crossings = sides.stream()
                .flatMap(side -> sides.stream().map(side::corner))
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .toList();
        List<Point> feasible = crossings.stream()
                .filter(point -> sides.stream().allMatch(side -> side.excess(point) <= 0))
                .toList();
        return feasible.isEmpty() ? crossings : feasible;
    }

    private static Axis axis(String name, List<Point> points, ToDoubleFunction<Point> coordinate) {
        var spread = points.stream().mapToDouble(coordinate).summaryStatistics();
        double span =
                spread.getMax() > spread.getMin() ? spread.getMax() - spread.getMin() : 1 + Math.abs(spread.getMax());
        return Axis.linear(name).from(spread.getMin() - 0.08 * span).to(spread.getMax() + 0.3 * span);
    }

    private static Point point(Vertex vertex) {
        return new Point(
                vertex.values().get(0).doubleValue(), vertex.values().get(1).doubleValue());
    }

    private static Series line(String label, List<Point> points) {
        return Series.line(label, of(points, Point::x), of(points, Point::y));
    }

    private static double[] of(List<Point> points, ToDoubleFunction<Point> coordinate) {
        return points.stream().mapToDouble(coordinate).toArray();
    }
}
