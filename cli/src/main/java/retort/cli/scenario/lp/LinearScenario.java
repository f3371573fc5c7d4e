package retort.cli.scenario.lp;

import java.util.List;
import retort.cli.scenario.Scenario;
import retort.lp.LinearProgram;

/** A scenario that comes down to a linear program, which can be written to a file. */
public interface LinearScenario extends Scenario {
    LinearProgram program();

    /** What reading it gave to say. */
    List<String> warnings();
}
