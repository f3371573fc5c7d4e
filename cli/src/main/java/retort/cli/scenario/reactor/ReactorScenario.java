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
        Solving solving = new Solving();
        for (NamedModel model : models) {
            solving.add(model);
        }
        return solving.answer();
    }

    /** The results of the models so far. */
    private final class Solving {
        private final List<String> warnings = new ArrayList<>(inputWarnings);
        private final List<String> failures = new ArrayList<>();
        private final List<Solved> solved = new ArrayList<>();
        private final Tree byModel = new Tree();
        private boolean converged = true;

        void add(NamedModel model) {
            ReactorResult result;
            try {
                result = model.model().solve(problem);
            } catch (ReactorException | ArithmeticException e) {
                byModel.branch(model.name()).add("failure", e.getMessage());
                fail(model, String.valueOf(e.getMessage()));
                return;
            }
            Tree tree = ResultMapper.tree(result);
            yields.addTo(tree, result);
            model.found().forEach(tree::addValue);
            byModel.add(model.name(), tree);
            solved.add(new Solved(model.name(), model.model(), model.found(), result, follow(model, tree)));
            converged &= result.converged();
            for (String warning : result.warnings()) {
                warn(model, warning);
            }
        }

        /** Adds the outlet over time to a model's tree, if it is asked for. Its failure keeps the steady result. */
        private @Nullable TimeCourse follow(NamedModel model, Tree tree) {
            if (dynamics == null) {
                return null;
            }
            try {
                TimeCourse response = dynamics.follow(model.model(), problem, text -> warn(model, text));
                converged &= dynamics.isAccurate(response);
                if (response != null) {
                    ResultMapper.addDynamics(tree, response);
                }
                return response;
            } catch (ReactorException | ArithmeticException e) {
                tree.add("dynamicsFailure", e.getMessage());
                fail(model, "the outlet over time could not be followed: " + e.getMessage());
                return null;
            }
        }

        private void fail(NamedModel model, String cause) {
            failures.add(model.name() + ": " + cause);
            warn(model, cause);
        }

        private void warn(NamedModel model, String sentence) {
            warnings.add(model.name() + ": " + sentence + ".");
        }

        Answer answer() {
            if (solved.isEmpty()) {
                throw new SolverException(failures.get(0));
            }
            LimitingPair pair = LimitingPair.of(problem, solved);
            for (Solved one : solved) {
                if (pair != null
                        && LimitingPair.isPartial(one.model())
                        && byModel.get(one.name()) instanceof Tree tree) {
                    tree.add("outsidePair", pair.outside(one.result()) != null);
                }
            }
            Tree fields = ResultUnits.fields(units);
            fields.branch("rtd")
                    .add("mean", problem.rtd().mean())
                    .add("variance", problem.rtd().variance());
            fields.add("models", byModel);
            Status status = !failures.isEmpty() ? Status.FAILED : converged ? Status.OK : Status.INACCURATE;
            return new Answer(status, fields, warnings, new ReactorPresenter(problem, solved, yields, pair, units));
        }
    }

    @Override
    public void showSweep(SweepView sweep) {
        new SweepPresenter(problem, models, yields, units).show(sweep);
    }
}
