package retort.cli.scenario.reactor;

import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.units.Units;
import retort.cli.view.Axis;
import retort.cli.view.SweepView;
import retort.cli.view.Trend;
import retort.mixing.Energy;
import retort.mixing.ReactorProblem;

/** Chooses what people see of a sweep over a reactor scenario. */
record SweepPresenter(ReactorProblem problem, List<NamedModel> models, Yields yields, Units units) {
    /** Each trend is a plot, and more species than this would bury the ones that matter. */
    private static final int MOST_SPECIES = 6;

    void show(SweepView sweep) {
        sweep.caption("rtd.tau", "Mean residence time", units.time());
        sweep.caption("rtd.n", "Number of tanks", "");
        sweep.caption("rtd.peclet", "Péclet number", "");
        sweep.caption("rtd.ratio", "Recycle ratio", "");
        sweep.caption("temperature", "Feed temperature", "K");
        sweep.caption("energy.coolantTemperature", "Coolant temperature", "K");
        List<String> reactants = Roles.reactants(problem);
        for (String species : reactants.subList(0, Math.min(MOST_SPECIES, reactants.size()))) {
            Axis axis = Axis.linear("Conversion of " + species);
            follow(sweep, "conversion-" + species, axis, FieldPath.of("conversion", species));
        }
        for (Yield one : yields.all()) {
            String product = one.product();
            follow(
                    sweep,
                    "yield-" + product,
                    Axis.linear("Yield of " + Yields.label(one)),
                    FieldPath.of("yield", product));
            Axis selectivity = Axis.linear("Selectivity to " + Yields.label(one));
            follow(sweep, "selectivity-" + product, selectivity, FieldPath.of("selectivity", product));
        }
        int shown = 0;
        for (String species : problem.species()) {
            sweep.caption(FieldPath.of("feed", species).toString(), species + " in the feed", units.concentration());
            if (!reactants.contains(species) && shown++ < MOST_SPECIES) {
                Axis axis = Axis.linear(species + " at the outlet").in(units.concentration());
                follow(sweep, "outlet-" + species, axis, FieldPath.of("outlet", species));
            }
        }
        if (!(problem.energy() instanceof Energy.Isothermal)) {
            follow(sweep, "temperature", Axis.linear("Outlet temperature").in("K"), FieldPath.of("temperature"));
        }
        follow(sweep, "segregation", Axis.linear("Degree of segregation J"), FieldPath.of("segregation"));
        for (NamedModel model : models) {
            addIgnitionCurves(sweep, model.name());
        }
    }

    private void addIgnitionCurves(SweepView sweep, String name) {
        FieldPath model = FieldPath.of("models", name);
        String key = Roles.key(problem);
        if (key == null || !IgnitionCurve.applies(sweep, model)) {
            return;
        }
        String title = "Ignition and extinction of " + name;
        Axis conversion = Axis.linear("Conversion of " + key);
        sweep.add(
                IgnitionCurve.of(sweep, model, FieldPath.of("conversion", key), "ignition-" + name, title, conversion));
        if (!(problem.energy() instanceof Energy.Isothermal)) {
            Axis kelvin = Axis.linear("Outlet temperature").in("K");
            sweep.add(IgnitionCurve.of(
                    sweep, model, FieldPath.of("temperature"), "ignition-temperature-" + name, title, kelvin));
        }
    }

    private void follow(SweepView sweep, String name, Axis axis, FieldPath quantity) {
        Trend trend = sweep.trend(name, axis.label(), axis);
        for (NamedModel model : models) {
            trend.curve(
                    model.name(),
                    FieldPath.of("models", model.name()).then(quantity).toString());
        }
    }
}
