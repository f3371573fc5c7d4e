package retort.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import retort.cli.command.Commands;
import retort.cli.command.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the program inside the test's JVM, as a user sees it. */
public record Run(int exit, String out, String err) {
    /** The project's root, since tests run in the module's folder. */
    public static final Path ROOT = Path.of("..");

    /** Runs a command line; paths and numbers may stand among the arguments. */
    public static Run of(Object... arguments) {
        return withInput("", arguments);
    }

    /** Runs a scenario given as text, with --json. Single quotes will do in it. */
    public static Run scenario(String json, Object... options) {
        return withInput(
                json,
                Stream.concat(Stream.of("run", "-", "--json"), Stream.of(options))
                        .toArray());
    }

    /** Runs a file of the examples folder, with --json. */
    public static Run example(String name, Object... options) {
        return of(Stream.concat(Stream.of("run", ROOT.resolve("examples").resolve(name), "--json"), Stream.of(options))
                .toArray());
    }

    public static Run withInput(String input, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        int exit = Commands.execute(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                new Terminal(in, out, new PrintStream(err, true, UTF_8), false));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    public JsonNode json() {
        assertThat(out).as("standard output; standard error was: %s", err).isNotEmpty();
        return JsonMapper.shared().readTree(out);
    }

    /** The number at a JSON Pointer into the result. */
    public double number(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isNumber()).as("a number at %s in %s", pointer, out).isTrue();
        return value.doubleValue();
    }

    /** Asserts that the input was refused with a message that has all these parts. */
    public void assertRefused(String... parts) {
        assertThat(exit).as("exit status; standard error was: %s", err).isEqualTo(2);
        assertThat(err).contains(parts);
    }
}
