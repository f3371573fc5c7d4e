package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.view.Table;

class OutputFolderTest {
    @TempDir
    Path dir;

    private void write(String scenario, boolean force, String... names) {
        try (OutputFolder folder = new OutputFolder(dir, scenario, force)) {
            for (String name : names) {
                folder.write(name, scenario);
            }
            folder.commit();
        }
    }

    @Test
    void theSameScenarioMayBeRunAgain() {
        write("one", false, "a.csv");
        write("one", false, "a.csv");
        assertThat(dir.resolve("a.csv")).hasContent("one");
    }

    @Test
    void anotherScenarioIsRefusedUnlessForcedAndThenLeavesNothingStale() throws IOException {
        Files.writeString(dir.resolve("notes.txt"), "mine");
        write("one", false, "a.csv", "b.csv");
        assertThatThrownBy(() -> write("two", false, "a.csv")).hasMessageContaining("different scenario");
        assertThat(dir.resolve("a.csv")).hasContent("one");
        write("two", true, "a.csv");
        assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".retort", "a.csv", "notes.txt");
    }

    @Test
    void aUsersFileIsKeptAndNothingElseIsWritten() throws IOException {
        Files.writeString(dir.resolve("b.csv"), "mine");
        assertThatThrownBy(() -> write("one", false, "a.csv", "b.csv")).hasMessageContainingAll("b.csv", "--force");
        assertThat(dir.resolve("b.csv")).hasContent("mine");
        assertThat(dir.resolve("a.csv")).doesNotExist();
    }

    @Test
    void anEditedResultHasBecomeTheUsers() throws IOException {
        write("one", false, "a.csv");
        Files.writeString(dir.resolve("a.csv"), "edited");
        assertThatThrownBy(() -> write("one", false, "a.csv")).hasMessageContaining("changed since");
        write("two", true, "b.csv");
        assertThat(dir.resolve("a.csv")).hasContent("edited");
    }

    @Test
    void aFailedWriteLeavesNoFileThatLooksComplete() {
        try (OutputFolder folder = new OutputFolder(dir, "one", false)) {
            assertThatThrownBy(() -> folder.write("a.csv", out -> {
                        out.write('x');
                        throw new IOException("No space left on device");
                    }))
                    .hasMessageContainingAll("a.csv", "No space left");
        }
        assertThat(dir.toFile().list()).containsExactly(".retort");
        assertThat(dir.resolve(".retort")).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void twoRunsCannotDraftInOneFolder() {
        try (OutputFolder first = new OutputFolder(dir, "one", false)) {
            first.write("a.csv", "first");
            assertThatThrownBy(() -> write("one", false, "a.csv")).hasMessageContaining("another run");
            first.commit();
        }
        assertThat(dir.resolve("a.csv")).hasContent("first");
    }

    @Test
    void exhibitsGetSafeAndDistinctNames() {
        try (OutputFolder folder = new OutputFolder(dir, "one", false)) {
            ExhibitFiles.write(List.of(new Table("../CO", ""), new Table("Co", ""), new Table("<>", "")), folder);
            folder.commit();
        }
        assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".retort", "CO.csv", "Co-2.csv", "exhibit.csv");
    }
}
