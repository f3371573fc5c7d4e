package retort.cli.command;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.Documents;
import retort.cli.scenario.Document;

/** FILE and the options that change what it says, for every command that takes a scenario. */
final class ScenarioArguments {
    private ScenarioArguments() {}

    static void declare(CommandSpec spec) {
        Options.argument(spec, "FILE", "A scenario, or - for one on standard input; or an LP file or a tracer record.");
        Options.repeatedValue(spec, "--set", "PATH=VALUE", "Change or add one field, such as rtd.tau=5.");
        LpFlags.declare(spec);
    }

    static Document open(ParseResult arguments, Terminal terminal) {
        Document document = Documents.open(arguments.matchedPositionalValue(0, ""), terminal.in());
        document = LpFlags.apply(arguments, document);
        for (String assignment : arguments.matchedOptionValue("--set", List.<String>of())) {
            document = Documents.set(document, assignment);
        }
        return document;
    }
}
