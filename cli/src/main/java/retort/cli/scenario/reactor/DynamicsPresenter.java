package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import retort.cli.input.units.Units;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.mixing.Energy;
import retort.mixing.FluidState;
import retort.mixing.ReactorProblem;
import retort.mixing.TimeCourse;

/** The outlet over time, as people see it. */
record DynamicsPresenter(ReactorProblem problem, List<Solved> solved, Units units) {
    private static final int MOST_ROWS = 11;
    private static final int MOST_PLOTS = 8;

    void addTo(Presentation presentation) {
        Map<String, TimeCourse> responses = new LinkedHashMap<>();
        for (Solved one : solved) {
            if (one.response() != null) {
                responses.put(one.name(), one.response());
            }
        }
        if (responses.isEmpty()) {
            return;
        }
        List<String> species = problem.species();
        String key = Objects.requireNonNullElse(Roles.key(problem), species.get(0));
        double error =
                responses.values().stream().mapToDouble(TimeCourse::error).max().orElse(0);
        presentation
                .add(excerpt(responses, key))
                .evidence("The largest error over time is " + Numbers.brief(error, 1) + " of the feed.")
                .details(more -> {
                    for (String name : species.subList(0, Math.min(MOST_PLOTS, species.size()))) {
                        Axis axis = Axis.linear(name + " at the outlet").in(units.concentration());
                        more.add(plot(responses, "dynamics-" + name, axis, fluid -> fluid.concentration(name)));
                    }
                    if (!(problem.energy() instanceof Energy.Isothermal)) {
                        Axis axis = Axis.linear("Outlet temperature").in("K");
                        more.add(plot(
                                responses,
                                "dynamics-temperature",
                                axis,
                                fluid -> fluid.temperature().orElseThrow()));
                    }
                });
    }

    /** Returns a few evenly chosen times, for the console. */
    private Table excerpt(Map<String, TimeCourse> responses, String species) {
        String title = Axis.linear(species + " at the outlet over time")
                .in(units.concentration())
                .caption();
        Table table = new Table("dynamics", title).column(timeAxis().caption(), 4);
        responses.keySet().forEach(name -> table.column(name, 4));
        List<Double> times = responses.values().iterator().next().times();
        int rows = Math.min(MOST_ROWS, times.size());
        for (int r = 0; r < rows; r++) {
            int k = r * (times.size() - 1) / Math.max(1, rows - 1);
            List<Object> row = new ArrayList<>(List.of(times.get(k)));
            responses
                    .values()
                    .forEach(response -> row.add(response.outlets().get(k).concentration(species)));
            table.rowOf(row);
        }
        return table;
    }

    private Plot plot(
            Map<String, TimeCourse> responses, String name, Axis axis, ToDoubleFunction<FluidState> quantity) {
        Plot plot = new Plot(name, axis.label() + " over time", timeAxis(), axis);
        responses.forEach((model, response) -> plot.line(
                model,
                response.times().stream().mapToDouble(Double::doubleValue).toArray(),
                response.outlets().stream().mapToDouble(quantity).toArray()));
        return plot;
    }

    private Axis timeAxis() {
        return Axis.linear("Time").in(units.time());
    }
}
