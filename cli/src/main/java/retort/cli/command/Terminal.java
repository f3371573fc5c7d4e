package retort.cli.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import retort.cli.input.Printable;

/**
 * The standard streams, in UTF-8 whatever the locale.
 *
 * @param out unbuffered, and not a PrintStream, which would hide a closed pipe and a full disk
 * @param interactive whether a person watches standard error, so that it may have colour and a progress line
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    public static Terminal system() {
        // Java cannot ask whether standard error is a terminal, so the launcher does.
        boolean interactive = Boolean.getBoolean("retort.terminal") && !"dumb".equals(System.getenv("TERM"));
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, interactive);
    }

    /**
     * Whether a write failed because its reader had gone. Java tells that only by the system's message, which is in the
     * user's language, so a pipe of our own is broken to learn the words.
     */
    static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        return message.contains("pipe"); // On Windows, Java's pipes are sockets, and fail in other words.
    }

    /** Writes to standard output. */
    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void warn(String sentence) {
        err.println(coloured("33", "warning: ") + Printable.of(sentence));
    }

    /** Reports a failure. The lines that quote the input keep the plain colour. */
    public void fail(String message) {
        for (String line : message.split("\n")) {
            err.println(line.startsWith(" ") ? line : coloured("31", line));
        }
    }

    private String coloured(String code, String text) {
        boolean colour =
                interactive && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
