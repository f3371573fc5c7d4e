package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.equilibrium.mixture.MixtureProblem;
import retort.equilibrium.mixture.MixtureResult;
import retort.equilibrium.mixture.MixtureSolver;
import retort.equilibrium.mixture.MixtureState;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.solver.Method;

/**
 * An equilibrium from a feed and thermodynamic data.
 *
 * @param volumeUnit how many of the scenario's units of volume make a cubic metre
 * @param cautions the warnings that reading gave
 */
record MixtureScenario(
        MixtureProblem problem,
        MethodChoice choice,
        Node root,
        double volumeUnit,
        Workspace workspace,
        List<String> cautions)
        implements Scenario {
    private static final int MOST_NAMED = 5;

    /** The temperature in K above which even air and argon hold ions enough to show. */
    private static final double IONISING = 6000;

    @Override
    public Answer solve() {
        Method method = choice.method();
        MixtureResult result = workspace
                .reuse(MixtureSolver.Series.class, method, () -> new MixtureSolver(method).series())
                .solve(problem);
        if (result instanceof MixtureResult.Solved solved) {
            return answer(solved.state(), true);
        }
        if (result instanceof MixtureResult.Unconverged stopped) {
            return answer(stopped.estimate(), false);
        }
        if (result instanceof MixtureResult.BeyondData beyond) {
            Field blamed = problem.hold().holdsTemperature() ? MixtureReader.FINAL_PRESSURE : MixtureReader.HOLD;
            throw (blamed.isIn(root) ? blamed.in(root) : root)
                    .error("the temperature would go " + (beyond.above() ? "above " : "below ")
                            + Numbers.brief(beyond.limit(), 7) + " K, which is out of the range of the products' data");
        }
        return infeasible(((MixtureResult.Infeasible) result).conflict());
    }

    private Answer infeasible(List<String> conflict) {
        List<String> warnings = new ArrayList<>(cautions);
        List<Substance> outside = new ArrayList<>();
        for (Substance product : problem.products().substances()) {
            if (problem.hold().holdsTemperature()
                    && !product.covers(problem.temperature())
                    && !Collections.disjoint(conflict, product.formula().keySet())) {
                outside.add(product);
            }
        }
        if (!outside.isEmpty()) {
            warnings.add("At this temperature, products that could hold these elements are out of range: "
                    + named(outside) + ".");
        }
        return Verdicts.infeasible(
                problem.products().problem(problem.feed(), problem.temperature(), Substance.STANDARD_PRESSURE),
                conflict,
                warnings);
    }

    private Answer answer(MixtureState state, boolean converged) {

        List<String> warnings = new ArrayList<>(cautions);
        if (!state.outOfRange().isEmpty()) {
            warnings.add(
                    "The result may be wrong, since products that would probably form are outside their temperature range and were left out: "
                            + named(state.outOfRange()) + ".");
        }
        if (state.temperature() > IONISING && ProductsReader.ignoresIons(root, problem.products())) {
            warnings.add("Gases ionise at such temperatures, but ions were left out; \"ions\": true adds them.");
        }
        Composition composition = new Composition(state.equilibrium(), state);
        Properties properties = new Properties(problem, state);
        warnings.addAll(properties.warnings());
        Tree fields = properties
                .tree(volumeUnit)
                .add("gibbs", state.equilibrium().gibbs())
                .add("phases", composition.tree());
        Verdicts.addProof(state.equilibrium(), state.certificate(), fields).add("heldResidual", state.heldResidual());
        IterationLog log = IterationLog.addTo(fields, state.equilibrium().problem(), choice, warnings);
        return new Answer(status(state, converged, warnings), fields, warnings, () -> {
            Presentation presentation = new Presentation();
            log.show(presentation);
            new CompositionView(composition, root).show(presentation);
            Verdicts.showProof(state.equilibrium(), state.certificate(), presentation);
            properties.show(presentation);
            return presentation;
        });
    }

    private Status status(MixtureState end, boolean converged, List<String> warnings) {
        for (MixtureState state : List.of(end.initial().orElse(end), end)) {
            if (state.isAtEndOfData()) {
                warnings.add(
                        "No equilibrium within the data keeps what is held, since the data of a product that is present end at "
                                + Numbers.brief(state.temperature(), 7)
                                + " K. This estimate blends the states on either side.");
                return Status.INACCURATE;
            }
        }
        return Verdicts.status(end.equilibrium(), converged, choice, warnings);
    }

    private static String named(List<Substance> substances) {
        List<String> names = new ArrayList<>();
        for (Substance substance : substances.subList(0, Math.min(MOST_NAMED, substances.size()))) {
            names.add(substance + " (" + range(substance) + ")");
        }
        if (substances.size() > MOST_NAMED) {
            names.add(Numbers.count(substances.size() - MOST_NAMED, "other"));
        }
        return Verdicts.list(names);
    }

    static String range(Substance substance) {
        return Numbers.brief(substance.minTemperature(), 7) + " to " + Numbers.brief(substance.maxTemperature(), 7)
                + " K";
    }

    @Override
    public void showSweep(SweepView sweep) {
        boolean changes = problem.finalPressure().isPresent();
        boolean heats = changes || !problem.hold().holdsTemperature();
        boolean compresses = !changes && problem.hold().holdsVolume();
        sweep.caption("temperature", heats ? "Feed temperature" : "Temperature", "K");
        sweep.caption("pressure", changes || compresses ? "Feed pressure" : "Pressure", "Pa");
        sweep.caption("finalPressure", "Final pressure", "Pa");
        for (String name : FeedReader.FEED.entries(root).keySet()) {
            sweep.caption(FieldPath.of("feed", name).toString(), name + " in the feed", "mol");
            sweep.caption(FieldPath.of("feed", name, "amount").toString(), name + " in the feed", "mol");
            sweep.caption(FieldPath.of("feed", name, "temperature").toString(), "Temperature of " + name, "K");
        }
        if (heats) {
            sweep.column("final T (K)", "temperature");
        }
        if (compresses) {
            sweep.column("final p (Pa)", "pressure");
        }
        CompositionTrends.add(problem.products().system(), "mol", root, sweep);
        if (heats) {
            sweep.trend(
                            "temperature",
                            "Final temperature",
                            Axis.linear("Temperature").in("K"))
                    .curve("", "temperature");
        }
        if (compresses) {
            sweep.trend("pressure", "Final pressure", Axis.linear("Pressure").in("Pa"))
                    .curve("", "pressure");
        }
        sweep.trend(
                        "heat-capacity",
                        "Heat capacity",
                        Axis.linear("Heat capacity").in("J/(kg K)"))
                .curve("equilibrium", "perMass.heatCapacity.equilibrium")
                .curve("frozen", "perMass.heatCapacity.frozen");
    }
}
