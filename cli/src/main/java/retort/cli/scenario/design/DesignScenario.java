package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.SweepView;
import retort.cli.view.Trend;
import retort.mixing.design.DesignSearch;

/** A design, to be solved for each model. */
record DesignScenario(Design design, Document plain, ReactorOutline outline, Workspace workspace) implements Scenario {
    /** A demand with a margin under this may be blurred by a model's error, which then takes up this share of it. */
    private static final double FINE = 0.01;

    private static final double BLURRED = 0.1;

    /** A place this near an end of the unit range is at that end. */
    private static final double AT_END = 1e-6;

    @Override
    public Answer solve() {
        ModelResults results = new ModelResults();
        List<ModelDesign> designs = new ArrayList<>();
        for (OneModel model : OneModel.all(outline, workspace)) {
            try {
                ModelDesign solved = new ModelDesign(design, plain, model);
                results.add(model, solved.tree(), solved.solution());
                judge(solved, results);
                designs.add(solved);
            } catch (SolverException e) {
                results.fail(model, e);
            }
        }
        return new Answer(
                results.status(),
                results.fields(outline.units()),
                results.warnings(),
                new DesignPresenter(design, designs, outline.units()));
    }

    private void judge(ModelDesign solved, ModelResults results) {
        DesignSearch.Found found = solved.found();
        OneModel model = solved.model();
        if (!solved.met()) {
            results.worsen(Status.UNREACHABLE);
            results.warn(model, shortfall(solved));
        }
        if (!found.settled()) {
            results.worsen(Status.INACCURATE);
            results.warn(model, "the search did not settle, so a better design may lie nearby");
        }
        if (found.failures() > 0) {
            results.warn(
                    model,
                    Numbers.count(found.failures(), "trial") + " of " + found.trials()
                            + " could not be solved, and that part of the range was passed over: "
                            + solved.firstFailure());
        }
        for (Design.Demand demand : design.demands()) {
            if (demand.margin() < FINE && solved.noise(demand) > BLURRED * demand.margin() * demand.errorUnit()) {
                results.worsen(Status.INACCURATE);
                results.warn(
                        model,
                        demand.words() + " is finer than this model resolves, so the design is uncertain: "
                                + demand.output() + " may be off by " + Numbers.brief(solved.noise(demand), 1));
            }
        }
        remarkOnPlace(solved, results);
    }

    private void remarkOnPlace(ModelDesign solved, ModelResults results) {
        DesignSearch.Found found = solved.found();
        OneModel model = solved.model();
        Design.Span first = design.spans().get(0);
        for (double place : found.others()) {
            results.warn(model, "the target is also met at " + first.knob().setting(first.at(place)));
        }
        for (int i = 0; i < design.spans().size(); i++) {
            Knob knob = design.spans().get(i).knob();
            if (!model.feels(knob)) {
                results.warn(model, knob.path() + " belongs to another model, and has no effect on this one");
            } else if (solved.met() && design.objective() != null && Math.abs(found.point()[i] - 0.5) > 0.5 - AT_END) {
                results.warn(
                        model, "the best " + knob.path() + " is at an end of its range; a wider range may do better");
            }
        }
    }

    private String shortfall(ModelDesign solved) {
        List<String> asked = new ArrayList<>();
        List<String> attained = new ArrayList<>();
        for (Design.Demand demand : design.demands()) {
            asked.add(demand.words());
            attained.add(demand.output() + " = "
                    + Numbers.brief(solved.value(demand.output()), demand.margin() < FINE ? Design.DIGITS : 7));
        }
        boolean inPercent = design.demands().stream()
                .anyMatch(demand ->
                        demand.output().isConversion() && demand.limit().min() > 1);
        String advice = inPercent ? " (a conversion is a fraction, so 90% is 0.9)" : "";
        String cause = solved.found().jumps() ? ", since the output jumps past it" : " in this range";
        return String.join(" with ", asked) + " is out of reach" + cause + "; the best attainable is "
                + String.join(" with ", attained) + ", at " + solved.settings() + advice;
    }

    @Override
    public void showSweep(SweepView sweep) {
        for (Design.Span span : design.spans()) {
            String field = span.knob().path().toString();
            Axis axis = span.logarithmic() ? Axis.log(field) : Axis.linear(field);
            follow(sweep.trend("design-" + field, "Chosen " + field, axis), FieldPath.of("design", field));
        }
        if (!Double.isNaN(design.flow())) {
            Axis axis = Axis.log("Volume").in(outline.units().volume());
            follow(sweep.trend("volume", "Volume", axis), FieldPath.of("volume"));
        }
        outline.scenario().showSweep(sweep);
    }

    private void follow(Trend trend, FieldPath quantity) {
        for (String model : outline.models()) {
            trend.curve(model, FieldPath.of("models", model).then(quantity).toString());
        }
    }
}
