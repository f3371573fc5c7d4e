package retort.cli.scenario.lp;

import retort.lp.LpSolver;

/** Something further that a scenario asks about its model. */
interface Question {
    Reply answer(Solved solved, LpSolver solver);
}
