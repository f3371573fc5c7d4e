package retort.cli.scenario.reactor;

import java.util.List;
import java.util.function.Consumer;
import retort.cli.input.units.Units;
import retort.cli.scenario.rtd.RtdPlots;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.mixing.ReactorProblem;

/** The pictures of a reactor's results, for the output folder. */
record ReactorPlots(ReactorProblem problem, List<Solved> solved, Units units) implements Consumer<Presentation> {
    /** More bars than this in a group cannot be told apart. */
    private static final int MOST_SERIES = 8;

    private static final int MOST_CATEGORIES = 12;

    @Override
    public void accept(Presentation presentation) {
        List<String> reactants = Roles.reactants(problem);
        if (!reactants.isEmpty()) {
            presentation.add(conversions(reactants.subList(0, Math.min(MOST_SERIES, reactants.size()))));
        }
        if (solved.size() <= MOST_SERIES && problem.species().size() <= MOST_CATEGORIES) {
            presentation.add(concentrations());
        }
        presentation.add(RtdPlots.density(problem.rtd(), units.time()));
    }

    private Plot conversions(List<String> reactants) {
        List<String> names = solved.stream().map(Solved::name).toList();
        String label = reactants.size() == 1 ? "Conversion of " + reactants.get(0) : "Conversion";
        Plot plot = Plot.ofCategories("conversion", "Conversion under each model", names, Axis.linear(label));
        for (String species : reactants) {
            plot.bars(
                    reactants.size() == 1 ? "" : species,
                    solved.stream()
                            .mapToDouble(one -> one.result().outlet().conversion(species))
                            .toArray());
        }
        return plot;
    }

    private Plot concentrations() {
        Axis axis = Axis.linear("Outlet concentration").in(units.concentration());
        Plot plot = Plot.ofCategories("outlet", "Outlet under each model", problem.species(), axis);
        for (Solved one : solved) {
            plot.bars(
                    one.name(),
                    problem.species().stream()
                            .mapToDouble(one.result().outlet()::concentration)
                            .toArray());
        }
        return plot;
    }
}
