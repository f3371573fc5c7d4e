package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.Documents;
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
        Study.Checked checked = study.check();
        String file = arguments.matchedPositionalValue(0, "");
        String points = study.isSweep() ? " with " + Numbers.count(checked.points(), "point") : "";
        String part = checked.read() < checked.points()
                ? ", as far as " + Numbers.count(checked.read()) + " of them show"
                : "";
        terminal.print((file.equals("-") ? Documents.STANDARD_INPUT : file) + ": a valid "
                + document.kind().name() + " scenario" + points + part + "\n");
        return 0;
    }
}
