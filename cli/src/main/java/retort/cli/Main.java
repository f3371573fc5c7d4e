package retort.cli;

import retort.cli.command.Commands;
import retort.cli.command.Terminal;

/** The program. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Commands.execute(arguments, Terminal.system()));
    }
}
