package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retort.cli.input.units.Units;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.mixing.ReactorProblem;
import retort.mixing.SteadyState;

/** A reactor's results as people see them. */
final class ReactorPresenter implements Supplier<Presentation> {
    /** With more of either, a row no longer fits a terminal, and the species get a table of their own. */
    private static final int CONVERSIONS_IN_A_ROW = 2;

    private static final int SPECIES_IN_A_ROW = 5;

    private final ReactorProblem problem;
    private final List<Solved> solved;
    private final Yields yields;
    private final @Nullable LimitingPair pair;
    private final Units units;

    ReactorPresenter(
            ReactorProblem problem, List<Solved> solved, Yields yields, @Nullable LimitingPair pair, Units units) {
        this.yields = yields;
        this.pair = pair;
        this.problem = problem;
        this.solved = solved;
        this.units = units;
    }

    @Override
    public Presentation get() {
        FluidColumns columns = new FluidColumns(problem, units, CONVERSIONS_IN_A_ROW, SPECIES_IN_A_ROW);
        Presentation presentation =
                new Presentation().answer(Verdict.of(problem, solved)).add(models(columns));
        if (!columns.showsConcentrations()) {
            presentation.add(outlets());
        }
        yields.addTo(presentation, solved);
        if (pair != null) {
            pair.addTo(presentation, solved);
        }
        for (Solved one : solved) {
            one.found().forEach((parameter, value) -> presentation.note(found(one, parameter, value)));
            if (ResultMapper.hasStatesToShow(one.result())) {
                presentation.add(steadyStates(one, columns));
            }
            if (!one.result().units().isEmpty() || one.result().variance().isPresent()) {
                new NetworkPresenter(problem, one, units).addTo(presentation, columns);
            }
        }
        presentation.note(vessel()).evidence(accuracy()).details(new ReactorPlots(problem, solved, units));
        new DynamicsPresenter(problem, solved, units).addTo(presentation);
        return presentation;
    }

    private Table models(FluidColumns columns) {
        Table table = columns.addTo(new Table("models", "Outlet under each model").columns("model"))
                .column("segregation J", 4)
                .column("error", 1);
        for (Solved one : solved) {
            List<Object> row = columns.row(one.name(), one.result().outlet());
            row.add(one.result().segregation());
            row.add(one.result().error());
            table.rowOf(row);
        }
        return table;
    }

    private Table outlets() {
        String unit = units.concentration().isEmpty() ? "" : " (" + units.concentration() + ")";
        Table table =
                new Table("outlets", "Concentrations" + unit).columns("species").column("feed", 4);
        for (Solved one : solved) {
            table.column(one.name(), 4);
        }
        for (String species : problem.species()) {
            List<Object> row = new ArrayList<>(List.of(species, Roles.fed(problem, species)));
            for (Solved one : solved) {
                row.add(one.result().outlet().concentration(species));
            }
            table.rowOf(row);
        }
        return table;
    }

    private Table steadyStates(Solved one, FluidColumns columns) {
        Table table = new Table("steady-states-" + one.name(), "Steady states of " + one.name());
        columns.addTo(table.columns("state")).columns("stability");
        int number = 0;
        for (SteadyState state : one.result().steadyStates()) {
            List<Object> row = columns.row(Integer.toString(++number), state.outlet());
            boolean reached =
                    state.stable() && state.outlet().equals(one.result().outlet());
            row.add(reached ? "stable, reached from start-up" : state.stable() ? "stable" : "unstable");
            table.rowOf(row);
        }
        return table;
    }

    private String vessel() {
        double mean = problem.rtd().mean();
        double spread = Math.sqrt(problem.rtd().variance());
        String unit = units.time().isEmpty() ? "" : " " + units.time();
        return "The residence time has a mean of " + Numbers.brief(mean) + unit + " and "
                + (Double.isFinite(spread)
                        ? "a standard deviation of " + Numbers.brief(spread) + unit + "."
                        : "an infinite variance, which leaves J undefined.");
    }

    private String found(Solved one, String parameter, double value) {
        String unit = units.time().isEmpty() ? "" : (parameter.equals("age") ? " " : " per ") + units.time();
        return one.name() + " has J = " + Numbers.brief(one.result().segregation()) + " at " + parameter + " = "
                + (Double.isFinite(value) ? Numbers.brief(value) + unit : "infinity") + ".";
    }

    private String accuracy() {
        double largest = -1;
        List<String> sentences = new ArrayList<>();
        for (Solved one : solved) {
            if (one.result().standardError().isPresent()) {
                sentences.add(one.name() + " is a random sample, and its error is one standard error.");
            } else {
                largest = Math.max(largest, one.result().error());
            }
        }
        if (largest >= 0) {
            sentences.add(
                    0,
                    "The largest numerical error is " + Numbers.brief(largest, 1)
                            + " of the feed, against a tolerance of " + Numbers.brief(problem.tolerance()) + ".");
        }
        return String.join(" ", sentences);
    }
}
