package retort.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.output.ConsoleText;
import retort.cli.output.Json;
import retort.cli.scenario.equilibrium.DataSource;
import retort.cli.scenario.equilibrium.SpeciesList;

/** Looks species up in the thermodynamic data. */
final class SpeciesCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Find species in the thermodynamic data, by name or by elements.")
                .footer(
                        "  retort species C8H18",
                        "  retort species octane",
                        "  retort species Fe O",
                        "  retort species NO --thermo mechanism.yaml");
        Options.repeatedArgument(
                spec,
                "QUERY",
                "A name or a part of one, a formula, one element (all that contain it), or several (all made of"
                        + " those alone).");
        Options.value(spec, "--thermo", "FILE", "Search this file in place of the bundled NASA Glenn data.");
        Options.flag(spec, "--json", "Print JSON, in SI units, in place of the table.");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        DataSource source = arguments.hasMatchedOption("--thermo")
                ? DataSource.of(InputFile.locate(
                        Path.of(""), arguments.matchedOptionValue("--thermo", ""), Location.of("--thermo")))
                : DataSource.bundled();
        SpeciesList list = new SpeciesList(
                source,
                String.join(" ", arguments.matchedPositionalValue(0, List.<String>of()))
                        .strip());
        list.warnings().forEach(terminal::warn);
        if (arguments.hasMatchedOption("--json")) {
            Json.write(list.tree(), terminal.out());
        } else {
            terminal.print(ConsoleText.of("", list.presentation()));
        }
        return 0;
    }
}
