package retort.cli.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.cli.output.OutputFile;
import retort.cli.output.OutputFolder;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.lp.LinearScenario;
import retort.cli.scenario.lp.model.ModelFiles;
import retort.cli.study.Study;
import retort.cli.view.Numbers;
import retort.lp.LinearProgram;
import retort.lp.format.LpFormat;
import retort.lp.reformulation.Dual;
import retort.lp.reformulation.StandardForm;

/** Writes the linear program of a scenario or an LP file in another format or form. */
final class ConvertCommand implements Command {
    private static final List<String> FORMATS = List.of("mps", "fixed-mps", "lp");

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Write a linear program or a plan as an MPS or CPLEX LP file.")
                .footer(
                        "  retort convert examples/refinery-plan.json refinery.mps.gz",
                        "  retort convert examples/tsai-batch-units.json - --format lp --dual");
        ScenarioArguments.declare(spec);
        Options.argument(spec, "OUT", "The file to write: .mps or .lp, with or without .gz; or - for standard output.");
        Options.value(spec, "--format", "NAME", "mps, fixed-mps or lp. By default, what OUT ends in.");
        Options.flag(spec, "--dual", "Write the dual program.");
        Options.flag(spec, "--standard", "Write the standard form: equations in variables that are at least 0.");
        Options.flag(spec, "--force", "Replace OUT if it holds something else.");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        String name = arguments.matchedPositionalValue(1, "");
        LpFormat format = format(arguments.matchedOptionValue("--format", ""), name);
        Document document = ScenarioArguments.open(arguments, terminal);
        if (!(document.read(new Workspace(1)) instanceof LinearScenario scenario)) {
            throw document.root()
                    .error("only a linear program or a plan can be converted, but this is of kind \""
                            + document.kind().name() + "\"");
        }
        List<String> warnings = new ArrayList<>(scenario.warnings());
        if (new Study(document).isSweep()) {
            warnings.add("The sweep is not part of the file, which holds the model as it is written.");
        }
        LinearProgram program = reformulated(scenario.program(), arguments);
        OutputFolder.Content content = out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            warnings.addAll(format.write(program, text));
            text.flush();
        };
        if (name.equals("-")) {
            content.writeTo(terminal.out());
        } else {
            OutputFile.write(OutputArguments.path(name, "OUT"), arguments.hasMatchedOption("--force"), content);
            terminal.print(name + ": " + Numbers.count(program.rowCount(), "row") + ", "
                    + Numbers.count(program.columnCount(), "column") + ", "
                    + Numbers.count(program.nonzeroCount(), "coefficient") + "\n");
        }
        warnings.forEach(terminal::warn);
        return 0;
    }

    private static LinearProgram reformulated(LinearProgram program, ParseResult arguments) {
        LinearProgram chosen = arguments.hasMatchedOption("--dual") ? Dual.of(program) : program;
        return arguments.hasMatchedOption("--standard") ? new StandardForm(chosen).program() : chosen;
    }

    private static LpFormat format(String given, String file) {
        if (!given.isEmpty()) {
            String name = Suggestions.respelled(given, FORMATS);
            if (name == null) {
                throw new InputException(
                        Location.of("--format"), "\"" + given + "\" is unknown" + Suggestions.hint(given, FORMATS));
            }
            return LpFormat.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        LpFormat format = ModelFiles.formatOf(file);
        if (format == null) {
            throw new InputException(
                    Location.of("retort"),
                    "\"" + file + "\" ends in neither .mps nor .lp, so --format must say what to write");
        }
        return format;
    }
}
