package retort.cli.scenario.lp;

import java.util.List;
import java.util.function.Consumer;
import retort.cli.result.Tree;
import retort.cli.view.Presentation;
import retort.lp.LpSolver;

/** Something further that a scenario asks about its model. */
interface Question {
    /**
     * What a question adds to the answer.
     *
     * @param warnings why a part of it has no answer, which is then a partial result
     */
    record Reply(Tree fields, List<String> warnings, Consumer<Presentation> show) {}

    Reply answer(Solved solved, LpSolver solver);
}
