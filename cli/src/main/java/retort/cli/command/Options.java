package retort.cli.command;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.Location;

/** Short ways to declare and read a command's options. Values stay text, so that we word the errors about them. */
final class Options {
    private Options() {}

    static void flag(CommandSpec spec, String name, String meaning) {
        spec.addOption(OptionSpec.builder(name)
                .type(boolean.class)
                .description(meaning)
                .build());
    }

    static void value(CommandSpec spec, String name, String label, String meaning) {
        spec.addOption(withValue(name, label, meaning).build());
    }

    static void requiredValue(CommandSpec spec, String name, String label, String meaning) {
        spec.addOption(withValue(name, label, meaning).required(true).build());
    }

    static void repeatedValue(CommandSpec spec, String name, String label, String meaning) {
        spec.addOption(withValue(name, label, meaning)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
    }

    private static OptionSpec.Builder withValue(String name, String label, String meaning) {
        return OptionSpec.builder(name).type(String.class).paramLabel(label).description(meaning);
    }

    /** Adds the next positional argument. */
    static void argument(CommandSpec spec, String label, String meaning) {
        positional(spec, label, meaning, true);
    }

    static void optionalArgument(CommandSpec spec, String label, String meaning) {
        positional(spec, label, meaning, false);
    }

    /** Adds the only positional argument, which is given once or more. */
    static void repeatedArgument(CommandSpec spec, String label, String meaning) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0..*")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(meaning)
                .build());
    }

    private static void positional(CommandSpec spec, String label, String meaning, boolean required) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(Integer.toString(spec.positionalParameters().size()))
                .type(String.class)
                .arity(required ? "1" : "0..1")
                .required(required)
                .paramLabel(label)
                .description(meaning)
                .build());
    }

    /** The value of an option that is a count, or {@code absent}. */
    static int count(ParseResult arguments, String name, int most, int absent) {
        if (!arguments.hasMatchedOption(name)) {
            return absent;
        }
        String text = arguments.matchedOptionValue(name, "");
        double value = Decimals.parse(text);
        if (!(value >= 1 && value <= most && value == Math.rint(value))) {
            throw new InputException(
                    Location.of(name), "must be a whole number from 1 to " + most + ", but is \"" + text + "\"");
        }
        return (int) value;
    }
}
