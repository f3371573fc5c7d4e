package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.result.Tree;
import retort.cli.scenario.lp.model.Model;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.Table;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Variable;
import retort.lp.parametric.Parametric;
import retort.lp.parametric.Piece;

/** The objective as a function of one right-hand side or one cost at a time. */
final class Parametrics implements Question {
    private static final int DIGITS = 8;
    private static final Shape END = Shape.number().atLeast(-1e20).atMost(1e20);

    private static final Field RHS = Field.optional("rhs", Shape.text(), "The constraint whose right-hand side moves.");
    private static final Field COST = Field.optional("cost", Shape.text(), "The variable whose cost moves.");
    private static final Field FROM =
            Field.optional("from", END, "Where it starts. By default, as low as there is an optimum.");
    private static final Field TO =
            Field.optional("to", END, "Where it ends. By default, as high as there is an optimum.");
    private static final Shape ONE = Shape.named("curve", () -> Shape.object(RHS, COST, FROM, TO));
    static final Field FIELD = Field.optional(
            "parametric",
            Shape.either(ONE, Shape.listOf(ONE).sized(1, 100)),
            "One right-hand side or cost, or a list of them, against which to give the exact piecewise-linear objective.");

    private record Curve(Variable moving, String name, double present, double from, double to) {
        String field() {
            return (moving.isRow() ? RHS : COST).name();
        }

        String words() {
            return (moving.isRow() ? "right-hand side of " : "cost of ") + name;
        }
    }

    private final List<Curve> curves;

    Parametrics(Node scenario, Model model) {
        Node given = FIELD.in(scenario);
        curves = (given.is(Node.Type.LIST) ? given.items() : List.of(given))
                .stream().map(node -> read(node, model)).toList();
    }

    private static Curve read(Node node, Model model) {
        if (RHS.isIn(node) == COST.isIn(node)) {
            throw node.error("needs one of \"rhs\" and \"cost\"");
        }
        Node name = (RHS.isIn(node) ? RHS : COST).in(node);
        Variable moving = RHS.isIn(node)
                ? Variable.row(model.constraint(name.text(), name.location()))
                : Variable.column(model.variable(name.text(), name.location()));
        double present = Parametric.present(model.program(), moving);
        if (Double.isNaN(present)) {
            throw name.error("has two limits or none, so it has no single right-hand side to move");
        }
        double from = FROM.number(node, Double.NEGATIVE_INFINITY);
        double to = TO.number(node, Double.POSITIVE_INFINITY);
        return new Curve(moving, name.text(), present, Math.min(from, to), Math.max(from, to));
    }

    @Override
    public Reply answer(Solved solved, LpSolver solver) {
        if (!(solved.result() instanceof LpResult.Optimal optimal)) {
            return new Reply(
                    new Tree(), List.of("A parametric curve starts from an optimum, and there is none."), page -> {});
        }
        List<Tree> trees = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Consumer<Presentation> show = page -> {};
        for (Curve curve : curves) {
            Tree tree = new Tree().add(curve.field(), curve.name);
            trees.add(tree);
            try {
                List<Piece> pieces = Parametric.trace(
                        solver, solved.program(), optimal.solution(), curve.moving, curve.from, curve.to);
                tree.add("breakpoints", pieces.stream().skip(1).map(Piece::from).toList())
                        .add("pieces", pieces.stream().map(Parametrics::tree).toList());
                show = show.andThen(page -> show(page, curve, pieces, optimal.objective()));
            } catch (ArithmeticException e) {
                warnings.add("There is no curve for the " + curve.words() + ": " + e.getMessage() + ".");
            }
        }
        return new Reply(new Tree().add("parametric", trees), warnings, show);
    }

    private static Tree tree(Piece piece) {
        return new Tree()
                .add("from", piece.from())
                .add("to", piece.to())
                .add("objectiveFrom", piece.objectiveFrom())
                .add("objectiveTo", piece.objectiveTo())
                .add("slope", piece.slope());
    }

    private static void show(Presentation page, Curve curve, List<Piece> pieces, double objective) {
        String beyond = curve.moving.isRow() ? "infeasible" : "unbounded";
        if (pieces.isEmpty()) {
            page.note("The program is " + beyond + " for every " + curve.words() + " that was asked for.");
            return;
        }
        String name = "parametric-" + curve.field() + "-" + curve.name;
        Table table = new Table(name, "The objective against the " + curve.words());
        List.of("from", "to", "objective from", "objective to", "slope")
                .forEach(heading -> table.column(heading, DIGITS));
        pieces.forEach(piece ->
                table.row(piece.from(), piece.to(), piece.objectiveFrom(), piece.objectiveTo(), piece.slope()));
        page.add(table).details(more -> more.add(plot(name, table.title(), curve, pieces, objective)));
        double first = pieces.get(0).from();
        double last = pieces.get(pieces.size() - 1).to();
        if (first > curve.from) {
            page.note("With the " + curve.words() + " below " + Numbers.brief(first, DIGITS) + ", the program is "
                    + beyond + ".");
        }
        if (last < curve.to) {
            page.note("With the " + curve.words() + " above " + Numbers.brief(last, DIGITS) + ", the program is "
                    + beyond + ".");
        }
    }

    private static Plot plot(String name, String title, Curve curve, List<Piece> pieces, double objective) {
        int count = pieces.size();
        double[] xs = new double[count + 1];
        double[] ys = new double[count + 1];
        for (int k = 0; k <= count; k++) {
            xs[k] = k < count ? pieces.get(k).from() : pieces.get(k - 1).to();
            ys[k] = k < count
                    ? pieces.get(k).objectiveFrom()
                    : pieces.get(k - 1).objectiveTo();
        }
        // An endless piece is drawn a little way past all that is finite.
        var finite = DoubleStream.concat(Arrays.stream(xs), DoubleStream.of(curve.present))
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = 0.25
                * (finite.getMax() > finite.getMin() ? finite.getMax() - finite.getMin() : 1 + Math.abs(curve.present));
        for (int end : new int[] {0, count}) {
            if (Double.isInfinite(xs[end])) {
                int inner = end == 0 ? 1 : count - 1;
                boolean anchored = Double.isFinite(xs[inner]);
                xs[end] = end == 0 ? finite.getMin() - margin : finite.getMax() + margin;
                ys[end] = (anchored ? ys[inner] : objective)
                        + pieces.get(Math.min(end, count - 1)).slope()
                                * (xs[end] - (anchored ? xs[inner] : curve.present));
            }
        }
        String words = curve.words();
        Plot plot = new Plot(
                        name,
                        title,
                        Axis.linear(Character.toUpperCase(words.charAt(0)) + words.substring(1)),
                        Axis.linear("Objective"))
                .line("optimum", xs, ys);
        if (count > 1) {
            plot.add(Series.markers("breakpoints", Arrays.copyOfRange(xs, 1, count), Arrays.copyOfRange(ys, 1, count))
                    .color(0));
        }
        boolean within = xs[0] <= curve.present && curve.present <= xs[count];
        return within ? plot.markers("as it is", new double[] {curve.present}, new double[] {objective}) : plot;
    }
}
