package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.scenario.Document;
import retort.cli.study.Study;
import retort.cli.view.Numbers;

/** Validates a scenario. */
final class CheckCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("List what is wrong with a scenario, without solving it.")
                .footer("  retort check examples/first-reactor.json");
        ScenarioArguments.declare(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        Document document = ScenarioArguments.open(arguments, terminal);
        Study study = new Study(document);
        long points = study.check();
        terminal.print(arguments.matchedPositionalValue(0, "") + ": a valid "
                + document.kind().name() + " scenario"
                + (study.isSweep() ? " with " + Numbers.count(points, "point") : "") + "\n");
        return 0;
    }
}
