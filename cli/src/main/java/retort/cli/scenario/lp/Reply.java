package retort.cli.scenario.lp;

import java.util.List;
import java.util.function.Consumer;
import retort.cli.result.Tree;
import retort.cli.view.Presentation;

/**
 * What a further question adds to a scenario's answer.
 *
 * @param warnings why a part of it has no answer, which makes the result partial
 */
record Reply(Tree fields, List<String> warnings, Consumer<Presentation> show) {}
