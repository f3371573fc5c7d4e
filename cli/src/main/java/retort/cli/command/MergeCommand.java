package retort.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.Documents;
import retort.cli.study.Merge;
import retort.cli.study.RunOptions;

/** Joins the shards of a sweep. */
final class MergeCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Join the shards of a sweep into its results.")
                .footer("  retort merge part0 part1 --out results");
        Options.repeatedArgument(spec, "DIR", "The folders that \"run --shard\" wrote to.");
        Options.requiredValue(spec, "--out", "DIR", "Where to write the results. It may be one of those folders.");
        Options.flag(spec, "--json", "Print the result as one JSON document.");
        OutputArguments.declare(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        List<Path> folders = arguments.matchedPositionalValue(0, List.<String>of()).stream()
                .map(name -> OutputArguments.path(name, "retort merge"))
                .toList();
        RunOptions options = OutputArguments.read(arguments, terminal);
        Path target = OutputArguments.folder(arguments);
        return OutputArguments.finish(Merge.run(folders, target, Documents::parse, options), terminal);
    }
}
