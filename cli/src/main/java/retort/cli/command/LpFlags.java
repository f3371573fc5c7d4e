package retort.cli.command;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.JsonInput;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.scenario.Document;

/** Options that stand for fields of an {@code lp} scenario, so that sweeps and checkpoints see them as part of it. */
final class LpFlags {
    /** An option, and the assignment that it is short for. One that ends in "=" takes the option's value. */
    private record Flag(String name, String assignment, String meaning) {}

    private static final List<Flag> FLAGS = List.of(
            new Flag("--maximize", "sense=maximize", "Maximize, whatever a linear program says."),
            new Flag("--minimize", "sense=minimize", "Minimize, whatever it says."),
            new Flag("--ranges", "ranges=true", "Give the ranges of an LP file's costs and right-hand sides."),
            new Flag("--report", "report=", "mpsx for the classic listing, or bases for rank and basic solutions."),
            new Flag("--steps", "steps={}", "Show each simplex tableau of a small program, in exact fractions."),
            new Flag("--rule", "steps.rule=", "The steps by the rule of dantzig (the default) or bland."),
            new Flag("--big-m", "steps.method=big-m", "The steps by the big-M method, in place of two phases."));

    private static final FieldPath STEPS = FieldPath.of("steps");

    private LpFlags() {}

    static void declare(CommandSpec spec) {
        for (Flag flag : FLAGS) {
            if (flag.assignment.endsWith("=")) {
                Options.value(spec, flag.name, "NAME", flag.meaning);
            } else {
                Options.flag(spec, flag.name, flag.meaning);
            }
        }
    }

    static Document apply(ParseResult arguments, Document document) {
        if (arguments.hasMatchedOption("--maximize") && arguments.hasMatchedOption("--minimize")) {
            throw new InputException(Location.of("--minimize"), "cannot stand beside --maximize");
        }
        Document changed = document;
        for (Flag flag : FLAGS) {
            if (arguments.hasMatchedOption(flag.name)) {
                changed = apply(flag, arguments, changed);
            }
        }
        return changed;
    }

    private static Document apply(Flag flag, ParseResult arguments, Document document) {
        Location where = Location.of(flag.name);
        if (!document.kind().name().equals("lp")) {
            throw new InputException(
                    where,
                    "is for linear programs, but this scenario is of kind \""
                            + document.kind().name() + "\"");
        }
        String[] parts = flag.assignment.split("=", -1);
        FieldPath path = FieldPath.parse(parts[0], where);
        Node value =
                JsonInput.value(parts[1].isEmpty() ? arguments.matchedOptionValue(flag.name, "") : parts[1], where);
        // The steps may be just true or false, which has no room for options. Options that are there stay.
        Node steps = document.root().find(STEPS);
        boolean hasOptions = steps != null && steps.is(Node.Type.OBJECT);
        if (path.equals(STEPS) && hasOptions) {
            return document;
        }
        Document roomy =
                path.startsWith(STEPS) && !hasOptions ? document.with(STEPS, Node.of(Map.of(), where)) : document;
        return roomy.with(path, value).respelled();
    }
}
