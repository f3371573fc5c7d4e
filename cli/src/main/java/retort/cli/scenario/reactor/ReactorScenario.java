package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.units.Units;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.ResultUnits;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.view.SweepView;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.TimeCourse;

/**
 * A reactor problem and the models to solve it with. One model's failure does not cost the others' results.
 *
 * @param inputWarnings what reading the scenario gave cause to say
 */
record ReactorScenario(
        ReactorProblem problem,
        List<NamedModel> models,
        Yields yields,
        @Nullable Dynamics dynamics,
        Units units,
        List<String> inputWarnings)
        implements Scenario {
    @Override
    public Answer solve() {
        List<String> warnings = new ArrayList<>(inputWarnings);
        List<Solved> solved = new ArrayList<>();
        Tree byModel = new Tree();
        String firstFailure = null;
        boolean converged = true;
        for (NamedModel model : models) {
            try {
                ReactorResult result = model.model().solve(problem);
                TimeCourse response = null;
                if (dynamics != null) {
                    response = dynamics.follow(
                            model.model(), problem, text -> warnings.add(model.name() + ": " + text + "."));
                    converged &= dynamics.isAccurate(response);
                }
                solved.add(new Solved(model.name(), model.model(), model.found(), result, response));
                Tree tree = ResultMapper.tree(result);
                yields.addTo(tree, result);
                model.found().forEach(tree::addValue);
                byModel.add(model.name(), response == null ? tree : ResultMapper.withDynamics(tree, response));
                converged &= result.converged();
                for (String warning : result.warnings()) {
                    warnings.add(model.name() + ": " + warning + ".");
                }
            } catch (ReactorException | ArithmeticException e) {
                String failure = model.name() + ": " + e.getMessage();
                firstFailure = firstFailure == null ? failure : firstFailure;
                byModel.branch(model.name()).add("failure", e.getMessage());
                warnings.add(failure + ".");
            }
        }
        if (solved.isEmpty()) {
            throw new SolverException(String.valueOf(firstFailure));
        }
        LimitingPair pair = LimitingPair.of(problem, solved);
        for (Solved one : solved) {
            if (pair != null && LimitingPair.isPartial(one.model()) && byModel.get(one.name()) instanceof Tree tree) {
                tree.add("outsidePair", pair.outside(one.result()) != null);
            }
        }
        Tree fields = ResultUnits.fields(units);
        fields.branch("rtd")
                .add("mean", problem.rtd().mean())
                .add("variance", problem.rtd().variance());
        fields.add("models", byModel);
        Status status = firstFailure != null ? Status.FAILED : converged ? Status.OK : Status.INACCURATE;
        return new Answer(status, fields, warnings, new ReactorPresenter(problem, solved, yields, pair, units));
    }

    @Override
    public void showSweep(SweepView sweep) {
        new SweepPresenter(problem, models, yields, units).show(sweep);
    }
}
