package retort.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import retort.cli.catalog.Catalog;
import retort.cli.catalog.Starters;
import retort.cli.command.Commands;
import retort.cli.command.Terminal;

/** Runs a small scenario of each kind, so that the launcher can archive the classes that real runs will load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        for (String kind : Catalog.KINDS) {
            run(Starters.of(kind), "run", "-");
            run(Starters.of(kind), "run", "-", "--json", "--set", "title=Rehearsal");
        }
        run("", "run", "no-such-file.json");
        Main.main(new String[] {"--version"});
    }

    private static void run(String input, String... arguments) {
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        OutputStream nowhere = OutputStream.nullOutputStream();
        Commands.execute(arguments, new Terminal(in, nowhere, new PrintStream(nowhere), false));
    }
}
