package retort.cli.command;

import java.io.IOException;
import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.Catalog;
import retort.cli.input.InputException;
import retort.cli.input.Location;

/**
 * Prints a completion script. Picocli's own is several hundred lines, and completes file names only for arguments that
 * are declared as paths, which ours are not.
 */
final class CompletionCommand implements Command {
    private static final String SCRIPT = """
            if [ -n "${ZSH_VERSION:-}" ]; then
                autoload -U +X compinit bashcompinit && compinit && bashcompinit
            fi
            _retort() {
                local word=${COMP_WORDS[COMP_CWORD]} choices=
                if [ "$COMP_CWORD" -eq 1 ]; then
                    choices="%s --help --version"
                elif [ "${word#-}" != "$word" ]; then
                    case ${COMP_WORDS[1]} in
            %s        esac
                elif [ "$COMP_CWORD" -eq 2 ] && [ "${COMP_WORDS[1]}" = init ]; then
                    choices="%s"
                fi
                COMPREPLY=($(compgen -W "$choices" -- "$word"))
            }
            complete -o default -F _retort retort ./retort
            """;

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Print a completion script for bash or zsh.")
                .footer("  source <(retort completion)");
        Options.optionalArgument(spec, "SHELL", "bash or zsh. One script serves both.");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        String shell = arguments.matchedPositionalValue(0, "bash");
        if (!shell.equals("bash") && !shell.equals("zsh")) {
            throw new InputException(Location.of("retort"), "completion is for bash and zsh, not \"" + shell + "\"");
        }
        StringBuilder options = new StringBuilder();
        Commands.all()
                .getSubcommands()
                .forEach((name, command) -> options.append("            " + name + ") choices=\""
                        + String.join(
                                " ",
                                new TreeSet<>(
                                        command.getCommandSpec().optionsMap().keySet())) + "\" ;;\n"));
        terminal.print(SCRIPT.formatted(String.join(" ", Commands.NAMES), options, String.join(" ", Catalog.KINDS)));
        return 0;
    }
}
