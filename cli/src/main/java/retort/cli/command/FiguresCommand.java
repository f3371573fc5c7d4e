package retort.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.figures.Figures;
import retort.cli.study.RunOptions;
import retort.cli.view.Exhibit;

/** Draws the bundled figures. */
final class FiguresCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Draw the classic figures of the field with Retort's solvers.")
                .footer("  retort figures --out figures");
        Options.requiredValue(spec, "--out", "DIR", "Where to write each figure's SVG, CSV and scenario.");
        OutputArguments.declare(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        RunOptions options = OutputArguments.read(arguments, terminal);
        Path folder = OutputArguments.folder(arguments);
        for (Exhibit figure : Figures.write(folder, options.force(), options.threads())) {
            terminal.print(folder.resolve(figure.name() + ".svg") + ": " + figure.title() + "\n");
        }
        return 0;
    }
}
