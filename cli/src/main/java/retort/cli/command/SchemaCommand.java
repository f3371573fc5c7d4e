package retort.cli.command;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import retort.cli.catalog.JsonSchema;
import retort.cli.output.Json;

/** Prints the JSON Schema of scenarios. */
final class SchemaCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .header("Print the JSON Schema of scenarios, for an editor.")
                .description("Save it, and add \"$schema\": \"retort.schema.json\" to a scenario.")
                .footer("  retort schema > retort.schema.json");
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        Json.write(JsonSchema.ofScenarios(), terminal.out());
        return 0;
    }
}
