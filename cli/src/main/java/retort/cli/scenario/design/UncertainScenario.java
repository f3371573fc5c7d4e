package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.view.Numbers;
import retort.cli.view.SweepView;
import retort.mixing.design.Spread;

/**
 * A scenario with uncertain inputs. Its result is the one at their medians, with the spread of its outputs added.
 *
 * @param asked the outputs to follow, or none if they are ours to choose
 */
record UncertainScenario(Scenario central, Sampling sampling, List<Output> asked, Workspace workspace)
        implements Scenario {
    /** The main numbers of every kind, by a name in their path, the most telling first. */
    private static final List<String> MAIN = List.of(
            "design",
            "volume",
            "objective",
            "conversion",
            "yield",
            "outlet",
            "temperature",
            "value",
            "fraction",
            "mean",
            "variance");

    private static final Set<String> EVIDENCE = Set.of("standardError", "steadyStates", "rtd", "branches");

    /** One output's spread, and the inputs by how much of it they explain. */
    record Outcome(FieldPath path, Spread spread, List<Influence> influences) {}

    record Influence(String input, double share, double rankCorrelation) {}

    @Override
    public Answer solve() {
        Answer answer = central.solve();
        List<FieldPath> paths = asked.isEmpty() ? mainOutputs(answer.fields()) : new ArrayList<>();
        for (Output output : asked) {
            if (answer.status().exit() == 0) {
                output.in(answer.fields());
            }
            paths.add(output.path());
        }
        Sampling.Sample sample = sampling.run(paths, workspace);
        List<String> warnings = new ArrayList<>(answer.warnings());
        List<String> failures = sample.failures();
        if (!failures.isEmpty()) {
            String problem = Numbers.count(failures.size(), "sample") + " of " + sampling.size() + " had no answer";
            if (failures.size() == sampling.size() && answer.status().exit() == 0) {
                throw new SolverException(problem + "; the first: " + failures.get(0));
            }
            warnings.add(problem + ", so the percentiles describe only the rest. The first: " + failures.get(0) + ".");
        }
        List<Outcome> outcomes = outcomes(paths, sample);
        Tree fields = new Tree().addAll(answer.fields()).add("uncertainty", tree(outcomes, failures.size()));
        return new Answer(
                failures.isEmpty() || answer.status().exit() != 0 ? answer.status() : Status.PARTIAL,
                fields,
                warnings,
                new UncertaintyPresenter(answer.presentation(), outcomes, sampling.size() - failures.size()));
    }

    private static List<FieldPath> mainOutputs(Tree result) {
        List<FieldPath> paths = Output.numbersOf(result);
        paths.removeIf(
                path -> rank(path) == MAIN.size() || path.steps().stream().anyMatch(EVIDENCE::contains));
        // Of many mole fractions, the largest are wanted.
        paths.sort(Comparator.comparingInt(UncertainScenario::rank)
                .thenComparingDouble(path -> path.steps().contains("fraction") ? -result.number(path) : 0));
        return paths.subList(0, Math.min(paths.size(), UncertainKind.MOST_OUTPUTS));
    }

    private static int rank(FieldPath path) {
        int rank = 0;
        while (rank < MAIN.size() && !path.steps().contains(MAIN.get(rank))) {
            rank++;
        }
        return rank;
    }

    private List<Outcome> outcomes(List<FieldPath> paths, Sampling.Sample sample) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int k = 0; k < paths.size(); k++) {
            Spread spread = new Spread(sample.values()[k]);
            List<Influence> influences = new ArrayList<>();
            for (int j = 0; j < sampling.inputs().size() && spread.standardDeviation() > 0; j++) {
                double[] places = sample.places()[j];
                String input = sampling.inputs().get(j).knob().path().toString();
                influences.add(new Influence(input, spread.share(places), spread.rankCorrelation(places)));
            }
            influences.sort(Comparator.comparingDouble(influence -> -influence.share()));
            outcomes.add(new Outcome(paths.get(k), spread, influences));
        }
        return outcomes;
    }

    private Tree tree(List<Outcome> outcomes, int failed) {
        Tree tree =
                new Tree().add("samples", sampling.size()).add("failed", failed).add("seed", sampling.seed());
        Tree outputs = tree.branch("outputs");
        for (Outcome outcome : outcomes) {
            Spread spread = outcome.spread();
            Tree output = outputs.branch(outcome.path().toString())
                    .add("mean", spread.mean())
                    .add("standardError", spread.standardError())
                    .add("standardDeviation", spread.standardDeviation());
            Tree percentiles = output.branch("percentiles");
            for (int percent : new int[] {1, 5, 25, 50, 75, 95, 99}) {
                percentiles.add("p" + percent, spread.percentile(percent));
            }
            List<Tree> influences = new ArrayList<>();
            for (Influence influence : outcome.influences()) {
                influences.add(new Tree()
                        .add("input", influence.input())
                        .add("share", influence.share())
                        .add("rankCorrelation", influence.rankCorrelation()));
            }
            output.add("importance", influences);
        }
        return tree;
    }

    @Override
    public void showSweep(SweepView sweep) {
        central.showSweep(sweep);
    }
}
