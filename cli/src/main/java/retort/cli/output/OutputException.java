package retort.cli.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An output folder that cannot be used as asked. The message names the path, the cause and what would do. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutputException(Path path, String problem) {
        super(path + ": " + problem);
    }

    private OutputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same failure, with a further line that says what the user can do now. */
    public OutputException and(String sentence) {
        return new OutputException(getMessage() + "\n" + sentence, this);
    }

    /** Puts a failure of the file system in words. */
    public static OutputException of(Path path, String action, IOException cause) {
        OutputException failure = new OutputException(path, "cannot be " + action + ": " + reason(cause));
        failure.initCause(cause);
        return failure;
    }

    private static String reason(IOException cause) {
        String given = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (given != null) {
            return given;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return cause instanceof FileAlreadyExistsException
                ? "a file stands where a folder is needed"
                : "input/output error";
    }
}
