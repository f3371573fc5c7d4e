package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.output.ConsoleText;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;

/** Solves a scenario. */
final class RunCommand implements Command {
    private static final int MOST_THREADS = 1024;

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Solve a scenario, or every point of its sweep.")
                .footer("  retort run examples/first-reactor.json");
        ScenarioArguments.declare(spec);
        Options.value(spec, "--threads", "N", "How many threads to use. By default, one for each core.");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        int threads = Options.count(
                arguments, "--threads", MOST_THREADS, Runtime.getRuntime().availableProcessors());
        Document document = ScenarioArguments.open(arguments, terminal);
        Answer answer = document.read(new Workspace(threads)).solve();
        answer.warnings().forEach(terminal::warn);
        terminal.print(ConsoleText.of(document.title(), answer.presentation().get()));
        return answer.status().exit();
    }
}
