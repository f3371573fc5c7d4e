package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import retort.cli.catalog.Catalog;

/** Every example and starter is valid by the schema, solves, and writes its files. */
class ExamplesTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Run.of("schema").out());

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    static List<String> kinds() {
        return Catalog.KINDS;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsValidAndSolves(Path example, @TempDir Path out) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(example), InputFormat.JSON)).isEmpty();
        Run run = Run.of("run", example, "--out", out);
        assertThat(run.exit()).as(run.err()).isEqualTo(example.toString().contains("infeasible") ? 3 : 0);
        assertThat(run.out()).doesNotContain("NaN", "null");
        assertThat(out.resolve("result.json")).isNotEmptyFile();
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aStarterIsValidAndGivesTheSameInAnyLocale(String kind) {
        String starter = Run.of("init", kind).out();
        assertThat(SCHEMA.validate(starter, InputFormat.JSON)).isEmpty();
        Run table = Run.withInput(starter, "run", "-");
        assertThat(table.exit()).as(table.err()).isZero();
        Run json = Run.scenario(starter);
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR")); // A decimal comma, and an i of its own.
            assertThat(Run.withInput(starter, "run", "-")).isEqualTo(table);
            assertThat(Run.scenario(starter)).isEqualTo(json);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theSchemaRefusesWhatTheReaderDoes() {
        for (String rtd :
                List.of("\"cstr\", \"tau\": -1", "\"cstr\", \"tua\": 1", "\"tank\", \"tau\": 1", "\"cstr\"")) {
            String scenario = "{\"kind\": \"rtd\", \"rtd\": {\"type\": " + rtd + "}}";
            assertThat(SCHEMA.validate(scenario, InputFormat.JSON)).as(scenario).isNotEmpty();
            assertThat(Run.withInput(scenario, "check", "-").exit()).isEqualTo(2);
        }
    }

    @Test
    void initNeverOverwrites(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), "mine");
        Run.of("init", "reactor", file).assertRefused("exists already");
        assertThat(file).hasContent("mine");
    }
}
