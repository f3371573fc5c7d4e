package retort.cli.scenario.lp.steps;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.result.Tree;
import retort.cli.view.Listing;
import retort.cli.view.Presentation;
import retort.lp.LinearProgram;
import retort.lp.tableau.Reduction;
import retort.lp.tableau.Tableau;
import retort.lp.tableau.TableauMethod;
import retort.lp.tableau.Vertex;
import retort.lp.tableau.Working;

/** The simplex method worked in exact tableaux. */
public final class Steps implements Lesson {
    static final int MOST_ROWS = 15;
    static final int MOST_COLUMNS = 30;
    static final int MOST_PIVOTS = 100;

    private static final Field METHOD = Field.optional(
            "method",
            Shape.choice("two-phase", "big-m"),
            "How a first feasible basis is found. By default `two-phase`.");
    private static final Field RULE = Field.optional(
            "rule",
            Shape.choice("dantzig", "bland"),
            "Which variable enters: the one that gains most per unit (`dantzig`, the default), or the first that gains.");
    public static final Field FIELD = Field.optional(
            "steps",
            Shape.either(Shape.object(METHOD, RULE), Shape.bool()),
            "Shows each simplex tableau in exact fractions, for up to 15 equations in 30 variables (with slacks) and 100 pivots.");

    private final LinearProgram program;
    private final TableauMethod method;
    private @Nullable Working working;

    Steps(LinearProgram program, TableauMethod method) {
        this.program = program;
        this.method = method;
    }

    /** The steps that a scenario asks for, if it does. */
    public static @Nullable Steps read(Node scenario, LinearProgram program) {
        Node asked = FIELD.find(scenario);
        if (asked == null || (asked.is(Node.Type.BOOLEAN) && !asked.bool())) {
            return null;
        }
        Exact.requireSmall(program, MOST_ROWS, MOST_COLUMNS, asked, "to read as tableaux");
        Node options = asked.is(Node.Type.OBJECT) ? asked : Node.of(Map.of(), asked.location());
        TableauMethod.Start start =
                METHOD.text(options, "").equals("big-m") ? TableauMethod.Start.BIG_M : TableauMethod.Start.TWO_PHASE;
        TableauMethod.Rule rule =
                RULE.text(options, "").equals("bland") ? TableauMethod.Rule.BLAND : TableauMethod.Rule.DANTZIG;
        return new Steps(program, new TableauMethod(start, rule, MOST_PIVOTS));
    }

    Working working() {
        if (working == null) {
            working = method.solve(program);
        }
        return working;
    }

    @Override
    public Tree fields() {
        Working worked = working();
        Tree steps = new Tree()
                .add("method", word(method.start()))
                .add("rule", word(method.rule()))
                .add("outcome", word(worked.outcome()))
                .addAll(Exact.rank(new Reduction(program)))
                .add("columns", worked.columns())
                .add("tableaux", worked.tableaux().stream().map(this::tree).toList());
        if (worked.outcome() == Working.Outcome.OPTIMAL) {
            Vertex optimum = worked.last().vertex();
            steps.add("objective", Exact.text(optimum.objective()))
                    .add("values", Exact.byName(program::columnName, optimum.values()))
                    .add("inverse", worked.inverse().stream().map(Exact::texts).toList())
                    .add("multipliers", Exact.byName(worked.form().program()::rowName, worked.multipliers()));
        }
        return new Tree().add("steps", steps);
    }

    private Tree tree(Tableau tableau) {
        List<String> columns = working().columns();
        List<String> basis = tableau.vertex().basis().stream().map(columns::get).toList();
        Tree ratios = new Tree();
        tableau.ratios().forEach((row, ratio) -> ratios.add(basis.get(row), Exact.text(ratio)));
        return new Tree()
                .add("stage", word(tableau.stage()))
                .add("basis", basis)
                .add("rows", tableau.rows().stream().map(Exact::texts).toList())
                .add(
                        "reducedCosts",
                        tableau.reducedCosts().stream().map(Exact::text).toList())
                .add("objective", Exact.text(tableau.objective()))
                .add("entering", tableau.entering() < 0 ? null : columns.get(tableau.entering()))
                .add("ratios", ratios)
                .add("leaving", tableau.leaving() < 0 ? null : basis.get(tableau.leaving()));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public void show(Presentation page) {
        page.add(new Listing("steps", "", new StepsText(program, method, working()).write()));
        if (working().outcome() == Working.Outcome.CYCLING || working().outcome() == Working.Outcome.PIVOT_LIMIT) {
            page.note("The steps did not finish, so that answer is the production solver's alone.");
        }
    }
}
