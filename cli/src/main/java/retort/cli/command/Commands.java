package retort.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.cli.output.OutputException;
import retort.cli.scenario.SolverException;

/** Chooses the command, and turns whatever goes wrong into a message and an exit status. */
public final class Commands {
    private static final int DEFECT = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSOLVED = 4;

    /** In the order of the help. They are listed apart from the commands, so that a run loads only its own. */
    static final List<String> NAMES =
            List.of("run", "init", "check", "merge", "slurm", "convert", "species", "figures", "schema", "completion");

    private Commands() {}

    private static Command named(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "merge" -> new MergeCommand();
            case "slurm" -> new SlurmCommand();
            case "convert" -> new ConvertCommand();
            case "species" -> new SpeciesCommand();
            case "figures" -> new FiguresCommand();
            case "init" -> new InitCommand();
            case "check" -> new CheckCommand();
            case "schema" -> new SchemaCommand();
            case "completion" -> new CompletionCommand();
            default -> throw usage("\"" + name + "\" is not a command" + unknownCommandHint(name), "");
        };
    }

    /** Runs one command line, and gives its exit status. */
    public static int execute(String[] arguments, Terminal terminal) {
        // Looking up converters for these by reflection costs every run about 10 ms.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        try {
            return dispatch(arguments, terminal);
        } catch (InputException e) {
            terminal.fail(e.report());
            return BAD_INPUT;
        } catch (OutputException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (SolverException | ArithmeticException e) {
            terminal.fail("retort: not solved: " + e.getMessage());
            return UNSOLVED;
        } catch (IOException e) {
            return outputFailed(e, terminal);
        } catch (OutOfMemoryError e) {
            terminal.fail("retort: out of memory. RETORT_JAVA_OPTS=-Xmx4g, for example, allows more.");
            return UNSOLVED;
        } catch (RuntimeException | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            String place = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
            terminal.fail("retort: internal error, which is a defect in Retort and not in your input: " + e + place);
            return DEFECT;
        }
    }

    private static int outputFailed(IOException cause, Terminal terminal) {
        if (Terminal.isClosedPipe(cause)) {
            return 0; // The reader, such as head, has all that it wants.
        }
        terminal.fail("retort: cannot write to standard output: " + cause.getMessage());
        return BAD_INPUT;
    }

    private static int dispatch(String[] arguments, Terminal terminal) throws IOException {
        String first = arguments.length == 0 ? "--help" : arguments[0];
        if (first.equals("--version") || first.equals("-V")) {
            terminal.print("Retort " + Version.number() + "\n");
            return 0;
        }
        if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
            terminal.print((arguments.length > 1 ? parser(arguments[1]) : all()).getUsageMessage(Help.Ansi.OFF));
            return 0;
        }
        CommandLine parser = parser(first);
        ParseResult parsed = parse(parser, Arrays.copyOfRange(arguments, 1, arguments.length), first);
        if (parsed.isUsageHelpRequested()) {
            terminal.print(parser.getUsageMessage(Help.Ansi.OFF));
            return 0;
        }
        return named(first).run(parsed, terminal);
    }

    private static ParseResult parse(CommandLine parser, String[] arguments, String command) {
        try {
            return parser.parseArgs(arguments);
        } catch (UnmatchedArgumentException e) {
            String typed = e.getUnmatched().get(0);
            var options = parser.getCommandSpec().optionsMap().keySet();
            throw usage(e.getMessage() + (e.isUnknownOption() ? Suggestions.hint(typed, options) : ""), command + " ");
        } catch (ParameterException e) {
            throw usage(String.valueOf(e.getMessage()), command + " ");
        }
    }

    private static CommandLine parser(String name) {
        CommandSpec spec = CommandSpec.create().name("retort " + name).interpolateVariables(false);
        spec.parser().expandAtFiles(false);
        spec.usageMessage().sortOptions(false).sortSynopsis(false).footerHeading("%nExamples:%n");
        named(name).declare(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return new CommandLine(spec);
    }

    /** The program with every command below it, for the help and for shell completion. */
    static CommandLine all() {
        CommandSpec spec = CommandSpec.create().name("retort").mixinStandardHelpOptions(true);
        spec.usageMessage()
                .header("Retort: reactors and mixing, chemical equilibrium, and linear programs.")
                .footer(
                        "%nExamples:",
                        "  retort init reactor mine.json",
                        "  retort run mine.json --set rtd.tau=8 --out results",
                        "  retort run tracer.csv",
                        "  retort run --help",
                        "%nExit status: 0 solved, 2 bad input, 3 no solution, 4 tolerance missed.");
        for (String name : NAMES) {
            spec.addSubcommand(name, parser(name).setCommandName(name));
        }
        return new CommandLine(spec);
    }

    private static String unknownCommandHint(String name) {
        return name.contains(".") ? "; did you mean \"retort run " + name + "\"?" : Suggestions.hint(name, NAMES);
    }

    private static InputException usage(String problem, String command) {
        return new InputException(Location.of("retort"), problem + " (see \"retort " + command + "--help\")");
    }
}
