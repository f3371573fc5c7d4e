package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.study.RunOptions;
import retort.cli.study.Study;

/** Solves a scenario. */
final class RunCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Solve a scenario, or every point of its sweep.")
                .footer(
                        "  retort run examples/first-reactor.json",
                        "  retort run examples/sweep.json --set feed.A=2 --out results",
                        "  retort run examples/tracer.csv",
                        "  retort run examples/refinery.mps --maximize --ranges");
        Options.flag(spec, "--json", "Print the result as one JSON document.");
        Options.value(spec, "--out", "DIR", "Also write result.json, CSV tables, SVG plots and report.html there.");
        Options.flag(spec, "--resume", "Go on with the interrupted sweep in DIR.");
        Options.value(spec, "--shard", "I/N", "Solve one of N shares of the sweep, counted from 0.");
        OutputArguments.declare(spec);
        ScenarioArguments.declare(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        RunOptions options = OutputArguments.read(arguments, terminal);
        Study study = new Study(ScenarioArguments.open(arguments, terminal));
        return OutputArguments.finish(study.run(options), terminal);
    }
}
