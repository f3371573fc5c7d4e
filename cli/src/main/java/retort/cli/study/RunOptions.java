package retort.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import retort.cli.output.ConsoleText;
import retort.cli.view.Presentation;

/**
 * How to run a scenario, and where its result goes. None of this changes a digit of the result.
 *
 * @param out gets the result: JSON if {@code json}, else text for people
 * @param progress gets the progress line, with carriage returns
 * @param folder gets the files, if there are to be any
 * @param force whether other files in the folder may be replaced
 * @param resume whether to go on from the folder's checkpoint
 * @param version Retort's, for the report
 */
public record RunOptions(
        OutputStream out,
        Consumer<String> progress,
        boolean json,
        @Nullable Path folder,
        boolean force,
        boolean resume,
        @Nullable Shard shard,
        int threads,
        String version) {
    /** One of {@code count} shares of a sweep, counted from 0. */
    public record Shard(int index, int count) {}

    void print(String title, Presentation presentation) throws IOException {
        out.write(ConsoleText.of(title, presentation).getBytes(StandardCharsets.UTF_8));
    }
}
