package retort.cli.study;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run a scenario, and where its result goes. None of this changes a digit of the result.
 *
 * @param out gets the result: JSON if {@code json}, else text for people
 * @param progress gets the progress line, with carriage returns
 * @param folder gets the files, if there are to be any
 * @param force whether other files in the folder may be replaced
 */
public record RunOptions(
        OutputStream out,
        Consumer<String> progress,
        boolean json,
        @Nullable Path folder,
        boolean force,
        int threads) {}
