package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds and runs the manual's Java code as someone else's Maven project. It needs the libraries installed first,
 * as {@code .ci/run} does it.
 */
class OutsideProjectIT {
    @Test
    void theManualsCodeRunsAgainstTheInstalledLibraries(@TempDir Path project) throws Exception {
        Files.writeString(
                project.resolve("pom.xml"),
                ManualTest.blocks(Run.ROOT.resolve("docs/java.md"), "xml").get(0));
        Path sources = Files.createDirectories(project.resolve("src/main/java"));
        List<String> programs = new ArrayList<>();
        for (Path page : ManualTest.pages()) {
            for (String block : ManualTest.blocks(page, "java")) {
                String name = "Shown" + programs.size();
                programs.add(name);
                Files.writeString(
                        sources.resolve(name + ".java"),
                        imports() + "class " + name
                                + " { public static void main(String[] arguments) throws Exception {\n" + block + "}}");
            }
        }
        String repository = System.getProperty("localRepository");
        Run build = Shell.run(
                project,
                Map.of("REPOSITORY", repository),
                "mvn -B -q -Dmaven.repo.local=\"$REPOSITORY\" compile"
                        + " org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies");
        assertThat(build.exit()).as(build.out()).isZero();
        assertThat(programs).hasSizeGreaterThanOrEqualTo(Offered.LIBRARIES.size());
        for (String program : programs) {
            Run run = Shell.run(project, Map.of(), "java -cp 'target/classes:target/dependency/*' " + program);
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out()).as(program).isNotBlank();
        }
        String version = System.getProperty("retort.version");
        for (String library : Offered.LIBRARIES) {
            Path installed = Path.of(repository, "retort", library, version);
            assertThat(installed.resolve(library + "-" + version + "-sources.jar"))
                    .isNotEmptyFile();
            assertThat(installed.resolve(library + "-" + version + "-javadoc.jar"))
                    .isNotEmptyFile();
        }
    }

    /** Only what the modules export to everyone. */
    private static String imports() throws IOException {
        List<String> packages = new ArrayList<>(List.of("java.util", "java.nio.file", "java.time"));
        packages.addAll(Offered.packages());
        return "import " + String.join(".*;\nimport ", packages) + ".*;\n";
    }
}
