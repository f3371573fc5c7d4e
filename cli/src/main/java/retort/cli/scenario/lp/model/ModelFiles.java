package retort.cli.scenario.lp.model;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.TextFile;
import retort.lp.format.FormatException;
import retort.lp.format.LpFormat;
import retort.lp.format.ModelFile;

/** Users' LP files, in any encoding, gzipped or not. */
public final class ModelFiles {
    private static final long MAX_BYTES = 100 * InputFile.MEGABYTE;
    private static final int SAMPLE = 4096;
    private static final Pattern MPS_LINE = Pattern.compile("(?im)^ROWS\\h*\\n\\h*[NLGE]\\h");
    private static final Pattern LP_LINE = Pattern.compile("(?im)^\\h*(m(in|ax)imi[sz]e|subject to)\\h*$");

    private ModelFiles() {}

    /** The format that a file's extension names, if it names one. */
    public static @Nullable LpFormat formatOf(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return lower.endsWith(".lp") ? LpFormat.LP : lower.endsWith(".mps") ? LpFormat.MPS : null;
    }

    /** Whether a file that was named on the command line is a model and not a scenario. */
    public static boolean holdsModel(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        // A pipe cannot be looked into without using it up.
        boolean mayLook = !name.endsWith(".json") && Files.isRegularFile(path);
        return formatOf(name) != null || (mayLook && byContent(new InputFile(path, MAX_BYTES)) != null);
    }

    static ModelFile read(Path path) {
        InputFile file = new InputFile(path, MAX_BYTES);
        LpFormat format = Files.isRegularFile(path) ? byContent(file) : null;
        format = format != null ? format : Objects.requireNonNullElse(formatOf(file.name()), LpFormat.MPS);
        try (Reader text = TextFile.open(file)) {
            return format.read(text);
        } catch (FormatException e) {
            throw new InputException(
                    Location.of(file.name(), e.line(), e.column(), e.text()), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The format that the first lines of a file show, if they show one. */
    private static @Nullable LpFormat byContent(InputFile file) {
        char[] sample = new char[SAMPLE];
        try (Reader text = TextFile.open(file)) {
            String start = new String(sample, 0, Math.max(0, text.read(sample)));
            return MPS_LINE.matcher(start).find()
                    ? LpFormat.MPS
                    : LP_LINE.matcher(start).find() ? LpFormat.LP : null;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
