package retort.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.study.Outcome;
import retort.cli.study.RunOptions;

/** {@code --out}, {@code --force} and {@code --threads}, for every command that solves and writes files. */
final class OutputArguments {
    static final int MOST_SHARDS = 10_000;

    private static final int MOST_THREADS = 1024;

    private OutputArguments() {}

    /** Declares the options that go with {@code --out}, which each command describes in its own words. */
    static void declare(CommandSpec spec) {
        declareForce(spec);
        Options.value(spec, "--threads", "N", "How many threads to use. By default, one for each core.");
    }

    static void declareForce(CommandSpec spec) {
        Options.flag(spec, "--force", "Replace other results, or your own files of the same name, in DIR.");
    }

    static RunOptions read(ParseResult arguments, Terminal terminal) {
        if (arguments.hasMatchedOption("--resume") && !arguments.hasMatchedOption("--out")) {
            throw new InputException(Location.of("--resume"), "needs --out, with the folder of the interrupted sweep");
        }
        return new RunOptions(
                terminal.out(),
                line -> terminal.err().print(terminal.interactive() ? line : ""),
                arguments.hasMatchedOption("--json"),
                arguments.hasMatchedOption("--out") ? folder(arguments) : null,
                arguments.hasMatchedOption("--force"),
                arguments.hasMatchedOption("--resume"),
                arguments.hasMatchedOption("--shard") ? shard(arguments.matchedOptionValue("--shard", "")) : null,
                Options.count(
                        arguments,
                        "--threads",
                        MOST_THREADS,
                        Runtime.getRuntime().availableProcessors()),
                Version.number());
    }

    private static RunOptions.Shard shard(String text) {
        if (text.matches("\\d{1,5}/\\d{1,5}")) {
            String[] parts = text.split("/");
            RunOptions.Shard shard = new RunOptions.Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            if (shard.index() < shard.count() && shard.count() <= MOST_SHARDS) {
                return shard;
            }
        }
        throw new InputException(
                Location.of("--shard"),
                "must be I/N, with I from 0 to N - 1 and N at most " + MOST_SHARDS + ", but is \"" + text + "\"");
    }

    static Path folder(ParseResult arguments) {
        return path(arguments.matchedOptionValue("--out", ""), "--out");
    }

    static Path path(String name, String blamed) {
        if (name.isEmpty()) {
            throw new InputException(Location.of(blamed), "a name is needed, but it is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(Location.of(blamed), "\"" + name + "\" cannot be a name here: " + e.getReason());
        }
    }

    /** Prints the warnings, after the result so that they are seen, and gives the exit status. */
    static int finish(Outcome outcome, Terminal terminal) {
        for (String warning : outcome.warnings()) {
            terminal.warn(warning);
        }
        return outcome.status().exit();
    }
}
