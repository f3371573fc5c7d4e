package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Whatever a release offered keeps working, so the lists of it only ever grow. {@code -Dpromises.extend} adds what is
 * new, which is the moment to ask whether it should be kept for good.
 */
class PromisesTest {
    private static final Path LISTS = Path.of("src/test/resources/retort/cli/promised");

    @Test
    void theJavaApiIsAsPromised() throws IOException {
        assertPromised("java.txt", Offered.java());
    }

    @Test
    void theCommandsAndOptionsAreAsPromised() throws IOException {
        assertPromised("commands.txt", Offered.commands());
    }

    @Test
    void theFieldsOfScenariosAreAsPromised() throws IOException {
        assertPromised("fields.txt", Offered.fields());
    }

    private static void assertPromised(String list, SortedSet<String> offered) throws IOException {
        SortedSet<String> promised = new TreeSet<>(Files.readAllLines(LISTS.resolve(list)));
        if (System.getProperty("promises.extend") != null) {
            promised.addAll(offered);
            Files.write(LISTS.resolve(list), promised);
        }
        assertThat(promised).isNotEmpty();
        assertThat(promised.stream().filter(line -> !offered.contains(line)))
                .as("promised in %s, but gone", list)
                .isEmpty();
        assertThat(offered.stream().filter(line -> !promised.contains(line)))
                .as("new, and not yet in %s", list)
                .isEmpty();
    }
}
