package retort.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.Catalog;
import retort.cli.catalog.Starters;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.cli.output.OutputException;

/** Writes a scenario to start from. */
final class InitCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Write a starter scenario.")
                .footer("  retort init reactor my-reactor.json", "  retort init lp | retort run -");
        Options.argument(spec, "KIND", "One of " + String.join(", ", Catalog.KINDS) + ".");
        Options.optionalArgument(spec, "FILE", "A new file. By default, standard output.");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        String typed = arguments.matchedPositionalValue(0, "");
        String kind = Suggestions.respelled(typed, Catalog.KINDS);
        if (kind == null) {
            throw new InputException(
                    Location.of("retort"),
                    "\"" + typed + "\" is not a kind of scenario" + Suggestions.hint(typed, Catalog.KINDS));
        }
        String name = arguments.matchedPositionalValue(1, "-");
        if (name.equals("-")) {
            terminal.print(Starters.of(kind));
        } else {
            create(OutputArguments.path(name, "FILE"), Starters.of(kind));
            terminal.print("Wrote " + name + ". Solve it with: retort run " + name + "\n");
        }
        return 0;
    }

    private static void create(Path file, String text) {
        if (Files.exists(file)) {
            throw new OutputException(file, "exists already, and is left as it is; choose another name");
        }
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw OutputException.of(file, "written", e);
        }
    }
}
