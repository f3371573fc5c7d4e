package retort.cli.scenario;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputFile;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.ObjectShape;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Units;

/**
 * A scenario as the user wrote it, or as {@code --set} or a sweep has changed it.
 *
 * @param shape all the fields that it may have
 * @param folder where the files that it names are looked for
 */
public record Document(Kind kind, ObjectShape shape, Node root, Path folder) {
    public static final Field TITLE = Field.optional("title", Shape.text(), "A heading for tables, plots and reports.");

    private static final Field TIME = Field.optional("time", Shape.text(), "For example `min`.");
    private static final Field CONCENTRATION =
            Field.optional("concentration", Shape.text(), "For example `mol/L`, or `g/L` to work by mass.");
    private static final Field VOLUME = Field.optional("volume", Shape.text(), "For example `L`.");
    public static final Field UNITS =
            Field.optional("units", Shape.object(TIME, CONCENTRATION, VOLUME), "What bare numbers and results are in.");

    /** The last scenario of a block that was checked in full. */
    private static final class Accepted {
        @Nullable
        Node root;
    }

    /** A copy with one field changed or added. It is checked when it is read. */
    public Document with(FieldPath path, Node value) {
        return withRoot(root.with(path, value));
    }

    public Document withRoot(Node other) {
        return new Document(kind, shape, other, folder);
    }

    /** This document with every name that can be understood in its declared spelling, so that paths can find it. */
    public Document respelled() {
        return withRoot(shape.conform(root, new Check()));
    }

    /** Checks the document and builds its problem. All that is wrong is reported at once. */
    public Scenario read(Workspace workspace) {
        Accepted last = workspace.reuse(Accepted.class, kind.name(), Accepted::new);
        if (last.root != null && shape.stillConforms(root, last.root)) {
            return kind.read(this, workspace);
        }
        Check check = new Check();
        Node conformed = shape.conform(root, check);
        check.readOn(root, shape, guessed -> kind.read(withRoot(guessed), Workspace.forCheck()));
        check.finish();
        last.root = conformed;
        return kind.read(withRoot(conformed), workspace);
    }

    /** The title, or "". */
    public String title() {
        return TITLE.text(root, "");
    }

    /** A new converter to this scenario's units. A reader takes one, and uses it for every quantity. */
    public Units units() {
        Node stated = UNITS.find(root);
        return stated == null
                ? new Units(null, null, null)
                : new Units(TIME.find(stated), CONCENTRATION.find(stated), VOLUME.find(stated));
    }

    /** The data file that a field names; its absence is bad input. */
    public Path file(Node name) {
        return InputFile.locate(folder, name.text(), name.location());
    }

    /**
     * A message with its data files named from the scenario's folder. A sweep's results would otherwise depend on the
     * folder that each shard was started in.
     */
    public String withoutFolder(String message) {
        if (folder.toString().isEmpty()) {
            return message;
        }
        String prefix = folder + File.separator;
        String bare = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
        return bare.replace("\"" + prefix, "\"").replace(": " + prefix, ": ");
    }

    /** The name of every data file that a declared field holds. */
    public List<String> fileNames() {
        Check check = new Check();
        shape.conform(root, check);
        return check.files().stream().map(Node::text).toList();
    }
}
