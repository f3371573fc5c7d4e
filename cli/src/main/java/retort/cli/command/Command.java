package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Its options are declared in code, since picocli's annotations would double the time of a small run. */
interface Command {
    /** Adds its arguments and options, and sets its header (one line), description and footer (examples). */
    void declare(CommandSpec spec);

    /**
     * Does the work and gives the exit status.
     *
     * @throws IOException only if standard output cannot be written
     */
    int run(ParseResult arguments, Terminal terminal) throws IOException;
}
