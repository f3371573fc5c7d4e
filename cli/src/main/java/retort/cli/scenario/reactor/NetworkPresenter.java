package retort.cli.scenario.reactor;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import retort.cli.input.units.Units;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.Table;
import retort.mixing.Energy;
import retort.mixing.FluidState;
import retort.mixing.Profile;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.UnitState;

/** The inside of one network as people see it: the state of each unit, the profiles, and any fluctuation. */
record NetworkPresenter(ReactorProblem problem, Solved solved, Units units) {
    /** A longer table goes only to the output folder. */
    private static final int MOST_ROWS = 12;

    private static final int MOST_SPECIES = 8;

    void addTo(Presentation presentation, FluidColumns columns) {
        ReactorResult result = solved.result();
        String key = Roles.key(problem);
        if (result.variance().isPresent() && key != null) {
            double spread = Math.sqrt(result.variance().get().conversion(key));
            presentation.note("As the flows switch, the conversion of " + key + " in " + solved.name()
                    + " varies about its mean with a standard deviation of " + Numbers.brief(spread, 3) + ".");
        }
        int count = result.units().size();
        if (count > 1 && count <= MOST_ROWS) {
            presentation.add(table(columns));
        }
        if (count > 0) {
            presentation.details(more -> {
                if (count > MOST_ROWS) {
                    more.add(table(new FluidColumns(problem, units, 1, Integer.MAX_VALUE)));
                }
                addProfiles(more, result.profiles());
            });
        }
    }

    private Table table(FluidColumns columns) {
        Table table = new Table("units-" + solved.name(), "Leaving each unit of " + solved.name());
        columns.addTo(table.columns("unit"));
        solved.result().units().forEach(unit -> table.rowOf(columns.row(unit.name(), unit.outlet())));
        return table;
    }

    private void addProfiles(Presentation presentation, List<Profile> profiles) {
        boolean anyPath = profiles.stream().anyMatch(Profile::continuous);
        Axis along = Axis.linear(anyPath ? "Volume / flow from the inlet" : "Mean age in the compartment")
                .in(units.time());
        String where = anyPath ? " along " : " in the compartments of ";
        Axis level = Axis.linear("Concentration").in(units.concentration());
        if (!anyPath && solved.result().units().size() <= MOST_ROWS) {
            presentation.add(bars(level));
            return;
        }
        Plot plot = new Plot("profile-" + solved.name(), "Concentrations" + where + solved.name(), along, level);
        List<String> species = problem.species();
        for (int k = 0; k < Math.min(MOST_SPECIES, species.size()); k++) {
            String name = species.get(k);
            draw(plot, name, k, profiles, fluid -> fluid.concentration(name));
        }
        presentation.add(plot);
        if (!(problem.energy() instanceof Energy.Isothermal)) {
            Axis kelvin = Axis.linear("Temperature").in("K");
            Plot heat = new Plot(
                    "temperature-profile-" + solved.name(), "Temperature" + where + solved.name(), along, kelvin);
            draw(heat, "", 0, profiles, fluid -> fluid.temperature().orElseThrow());
            presentation.add(heat);
        }
    }

    /** A few compartments are better known by their names than by their ages. */
    private Plot bars(Axis level) {
        List<UnitState> states = solved.result().units();
        List<String> names = states.stream().map(UnitState::name).toList();
        Plot plot = Plot.ofCategories(
                "profile-" + solved.name(), "Concentrations in the compartments of " + solved.name(), names, level);
        problem.species().stream()
                .limit(MOST_SPECIES)
                .forEach(species -> plot.bars(
                        species,
                        states.stream()
                                .mapToDouble(unit -> unit.outlet().concentration(species))
                                .toArray()));
        return plot;
    }

    /** Draws paths as one line that breaks where a branch begins, and compartments as markers. */
    private static void draw(
            Plot plot, String label, int color, List<Profile> profiles, ToDoubleFunction<FluidState> quantity) {
        boolean labelled = false;
        for (boolean continuous : new boolean[] {true, false}) {
            DoubleStream.Builder x = DoubleStream.builder();
            DoubleStream.Builder y = DoubleStream.builder();
            double end = Double.NaN;
            for (Profile profile : profiles) {
                if (profile.continuous() != continuous) {
                    continue;
                }
                if (continuous && Math.abs(profile.points().get(0).position() - end) > 1e-9 * end) {
                    x.add(Double.NaN);
                    y.add(Double.NaN);
                }
                for (Profile.Point point : profile.points()) {
                    end = point.position();
                    x.add(end);
                    y.add(quantity.applyAsDouble(point.fluid()));
                }
            }
            if (!Double.isNaN(end)) {
                double[] xs = x.build().toArray();
                double[] ys = y.build().toArray();
                String legend = labelled ? "" : label;
                plot.add((continuous ? Series.line(legend, xs, ys) : Series.markers(legend, xs, ys)).color(color));
                labelled = true;
            }
        }
    }
}
