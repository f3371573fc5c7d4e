package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import retort.cli.input.FieldPath;
import retort.cli.input.units.Units;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.Table;

/** The designs of all the models, as people see them. */
record DesignPresenter(Design design, List<ModelDesign> designs, Units units) implements Supplier<Presentation> {
    private static final int CURVE_STEPS = 60;

    @Override
    public Presentation get() {
        int trials = designs.stream().mapToInt(one -> one.found().trials()).sum();
        double miss = designs.stream()
                .filter(ModelDesign::met)
                .mapToDouble(one -> one.found().miss())
                .max()
                .orElse(0);
        String evidence = "The whole range was surveyed, in " + Numbers.count(trials, "trial") + " in all.";
        return new Presentation()
                .add(table())
                .answer(sentence())
                .evidence(
                        miss == 0
                                ? evidence
                                : evidence + " What is reached is within " + Numbers.brief(miss, 1)
                                        + " of what was asked, in relative terms.")
                .details(more -> more.add(plot()));
    }

    private Table table() {
        Table table = new Table("design", "Design under each model").columns("model");
        for (Design.Span span : design.spans()) {
            table.columns(heading(span.knob()));
        }
        Map<FieldPath, Output> outputs = new LinkedHashMap<>();
        if (!Double.isNaN(design.flow())) {
            outputs.put(
                    Design.VOLUME, new Output(Design.VOLUME, design.headline().where()));
        }
        if (design.objective() != null && !design.isVaried(design.objective())) {
            outputs.put(design.objective().path(), design.objective());
        }
        design.demands().forEach(demand -> outputs.put(demand.output().path(), demand.output()));
        outputs.keySet().forEach(path -> table.columns(withUnit(path.toString(), unitOf(path))));
        boolean allMet = designs.stream().allMatch(ModelDesign::met);
        table.column("error", 1).columns(allMet ? new String[0] : new String[] {"reached"});
        for (ModelDesign one : designs) {
            List<Object> row = new ArrayList<>(List.of(one.model().name()));
            for (int i = 0; i < design.spans().size(); i++) {
                row.add(one.value(i));
            }
            outputs.values().forEach(output -> row.add(one.value(output)));
            row.add(one.solution().result().number(FieldPath.of("error")));
            row.addAll(allMet ? List.of() : List.of(one.met() ? "yes" : "no"));
            table.rowOf(row);
        }
        return table;
    }

    private String sentence() {
        List<ModelDesign> met = designs.stream().filter(ModelDesign::met).toList();
        List<String> demands =
                design.demands().stream().map(Design.Demand::words).toList();
        return met.isEmpty() ? noneReaches(demands) : someReach(met, demands);
    }

    private String noneReaches(List<String> demands) {
        ModelDesign nearest = Collections.min(
                designs, Comparator.comparingDouble(one -> one.found().miss()));
        Output missed = design.demands().get(0).output();
        return "No model reaches " + String.join(" with ", demands) + "; the nearest is " + missed + " = "
                + Numbers.brief(nearest.value(missed), 7) + " ("
                + nearest.model().name() + ").";
    }

    private String someReach(List<ModelDesign> met, List<String> demands) {
        Output headline = design.headline();
        String aim = design.objective() == null
                ? "Reaching " + String.join(" with ", demands)
                : "The " + (design.maximizes() ? "greatest " : "least ") + design.objective()
                        + (demands.isEmpty() ? "" : " with " + String.join(" and ", demands));
        Knob knob = design.spans().get(0).knob();
        ModelDesign least = Collections.min(met, Comparator.comparingDouble(one -> one.value(0)));
        ModelDesign most = Collections.max(met, Comparator.comparingDouble(one -> one.value(0)));
        String low = words(knob, least.value(0));
        String high = words(knob, most.value(0));
        String range = low.equals(high)
                ? " = " + low + (met.size() > 1 ? " under every model" : "")
                : " from " + low + " (" + least.model().name() + ") to " + high + " ("
                        + most.model().name() + ")";
        String value = "";
        if (headline == design.objective()) {
            var values = met.stream().mapToDouble(one -> one.value(headline)).summaryStatistics();
            String lowest = Numbers.brief(values.getMin());
            String highest = Numbers.brief(values.getMax());
            value = " is " + (lowest.equals(highest) ? lowest : lowest + " to " + highest) + ", and";
        }
        int missing = designs.size() - met.size();
        return aim + value + " takes " + knob.path() + range
                + (missing == 0 ? "." : "; " + Numbers.count(missing, "model") + " cannot reach it.");
    }

    private Plot plot() {
        Design.Span span = design.spans().get(0);
        Output shown = design.headline();
        String field = heading(span.knob());
        Plot plot = new Plot(
                "design-curves",
                shown + " against " + span.knob().path() + (design.spans().size() > 1 ? ", the rest as chosen" : ""),
                span.logarithmic() ? Axis.log(field) : Axis.linear(field),
                Axis.linear(shown.toString()).in(unitOf(shown.path())));
        for (int m = 0; m < designs.size(); m++) {
            ModelDesign one = designs.get(m);
            double[] x = new double[CURVE_STEPS + 1];
            double[] y = new double[CURVE_STEPS + 1];
            for (int i = 0; i <= CURVE_STEPS; i++) {
                x[i] = span.at((double) i / CURVE_STEPS);
                y[i] = one.along(shown, (double) i / CURVE_STEPS);
            }
            plot.add(Series.line(one.model().name(), x, y).color(m));
            plot.add(Series.markers("", new double[] {one.value(0)}, new double[] {one.value(shown)})
                    .color(m));
        }
        return plot;
    }

    private String heading(Knob knob) {
        return knob.like().isBare() ? withUnit(knob.path().toString(), unitOf(knob.path())) : knob.heading();
    }

    private String words(Knob knob, double value) {
        return (knob.words(value) + " " + (knob.like().isBare() ? unitOf(knob.path()) : "")).strip();
    }

    private String unitOf(FieldPath path) {
        return UnitLabels.of(path, units);
    }

    private static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
