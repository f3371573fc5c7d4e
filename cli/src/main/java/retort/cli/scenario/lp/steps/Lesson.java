package retort.cli.scenario.lp.steps;

import retort.cli.result.Tree;
import retort.cli.view.Presentation;

/** Something that is worked out from the program alone, apart from the production solver. */
public interface Lesson {
    /** What it adds to the result. */
    Tree fields();

    void show(Presentation page);
}
