package retort.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.slurm.JobScripts;
import retort.cli.slurm.Submission;
import retort.cli.study.SplitSweep;
import retort.cli.study.Study;

/** Submits a sweep to Slurm. */
final class SlurmCommand implements Command {
    private static final List<String> PASSED_ON =
            List.of("--partition", "--time", "--account", "--cpus-per-task", "--mem");

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Run a sweep on a Slurm cluster: a job array of shards, then their merge.")
                .description("Run the same command again to submit only the shards that are unfinished.")
                .footer("  retort slurm sweep.json --shards 50 --out results --time 2:00:00");
        ScenarioArguments.declare(spec);
        Options.requiredValue(spec, "--shards", "N", "How many tasks the job array has.");
        Options.requiredValue(spec, "--out", "DIR", "Where the results go. Every node must see it.");
        Options.value(spec, "--partition", "NAME", "The partition to run in.");
        Options.value(spec, "--time", "LIMIT", "The time limit of each task, such as 30 or 2:00:00.");
        Options.value(spec, "--account", "NAME", "The account to charge.");
        Options.value(spec, "--cpus-per-task", "N", "How many cores, and so threads, each task has.");
        Options.value(spec, "--mem", "SIZE", "The memory of each task, such as 1G.");
        Options.repeatedValue(spec, "--sbatch", "OPTION", "Any other option for sbatch, such as qos=long.");
        Options.flag(spec, "--dry-run", "Write and show the scripts, but submit nothing.");
        OutputArguments.declareForce(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        List<String> scenario = scenarioArguments(arguments);
        List<String> directives = directives(arguments);
        int shards = Options.count(arguments, "--shards", OutputArguments.MOST_SHARDS, 1);
        SplitSweep sweep =
                new Study(ScenarioArguments.open(arguments, terminal)).split(shards, OutputArguments.folder(arguments));
        Submission submission =
                new Submission(new JobScripts(sweep, scenario, directives, arguments.hasMatchedOption("--force")));
        terminal.print(arguments.hasMatchedOption("--dry-run") ? submission.describe() : submission.submit());
        return 0;
    }

    /** The file and the options that say what the scenario is, as every shard must be given them. */
    private static List<String> scenarioArguments(ParseResult arguments) {
        String file = arguments.matchedPositionalValue(0, "");
        if (file.equals("-")) {
            throw new InputException(Location.of("retort slurm"), "the nodes cannot read standard input; name a file");
        }
        Path path = OutputArguments.path(file, "retort slurm");
        List<String> words = new ArrayList<>(List.of(path.toAbsolutePath().toString()));
        CommandSpec ofScenario = CommandSpec.create();
        ScenarioArguments.declare(ofScenario);
        for (OptionSpec declared : ofScenario.options()) {
            OptionSpec given = arguments.matchedOption(declared.longestName());
            if (given != null && given.arity().max() == 0) {
                words.add(given.longestName());
            } else if (given != null) {
                given.stringValues().forEach(value -> words.addAll(List.of(given.longestName(), value)));
            }
        }
        return words;
    }

    private static List<String> directives(ParseResult arguments) {
        List<String> directives = new ArrayList<>();
        for (String name : PASSED_ON) {
            if (arguments.hasMatchedOption(name)) {
                directives.add(name + "=" + arguments.matchedOptionValue(name, ""));
            }
        }
        for (String option : arguments.matchedOptionValue("--sbatch", List.<String>of())) {
            directives.add(option.startsWith("--") ? option : "--" + option);
        }
        for (String directive : directives) {
            if (!JobScripts.isDirective(directive)) {
                throw new InputException(
                        Location.of("retort slurm"),
                        "\"" + directive + "\" cannot be passed to sbatch: it must be --name=value, without spaces,"
                                + " quotes or $");
            }
        }
        return directives;
    }
}
