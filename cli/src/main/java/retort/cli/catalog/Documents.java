package retort.cli.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.JsonInput;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Source;
import retort.cli.input.TextFile;
import retort.cli.input.shape.Check;
import retort.cli.input.table.TableFile;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.lp.LpKind;
import retort.cli.scenario.lp.model.ModelFiles;
import retort.cli.scenario.rtd.RtdKind;
import retort.cli.study.Study;

/** Opens what the user names on the command line. */
public final class Documents {
    /** What messages call the file "-". */
    public static final String STANDARD_INPUT = "standard input";

    private static final Path HERE = Path.of("");

    private Documents() {}

    /** The document in a file, or on standard input if the name is "-". It is checked when it is read. */
    public static Document open(String name, InputStream standardInput) {
        if (name.equals("-")) {
            return parse(TextFile.read(standardInput, STANDARD_INPUT, JsonInput.MAX_BYTES), HERE);
        }
        Path file = InputFile.locate(HERE, name, Location.of("retort"));
        Path folder = file.getParent();
        folder = folder == null ? HERE : folder;
        if (ModelFiles.holdsModel(file)) {
            return of(LpKind.ofModelFile(String.valueOf(file.getFileName()), Location.of(name)), folder);
        }
        refuseOtherNotations(file);
        if (isTable(file)) {
            return of(RtdKind.ofTracerFile(String.valueOf(file.getFileName()), Location.of(name)), folder);
        }
        return parse(TextFile.read(file, JsonInput.MAX_BYTES), folder);
    }

    /** Otherwise these would be read as tables, and get a message about columns. */
    private static void refuseOtherNotations(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".toml")) {
            throw new InputException(
                    Location.of(file.toString()),
                    "a scenario is written in JSON; \"retort init KIND\" prints one to start from");
        }
    }

    /** Whether a file is neither named as a scenario nor starts like one, and so is taken for a tracer record. */
    private static boolean isTable(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") || name.endsWith(".json.gz") || !Files.isRegularFile(path)) {
            return false;
        }
        InputFile file = new InputFile(path, TableFile.MAX_BYTES);
        try (Reader text = TextFile.open(file)) {
            char[] start = new char[1024];
            String first = new String(start, 0, Math.max(0, text.read(start)))
                    .replaceAll("(?m)^\\s*(//|#|```).*", "")
                    .strip();
            return !first.startsWith("{") && !first.startsWith("/*");
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The document in a scenario's text, whose data files are looked for in {@code folder}. */
    public static Document parse(Source source, Path folder) {
        List<InputException.Fault> repeatedKeys = new ArrayList<>();
        Node root = JsonInput.parse(source, repeatedKeys);
        if (repeatedKeys.isEmpty()) {
            return of(root, folder);
        }
        Check check = new Check();
        check.fault(new InputException(repeatedKeys));
        check.attempt(() -> new Study(of(root, folder)).check());
        throw check.failure();
    }

    private static Document of(Node root, Path folder) {
        Node name = Catalog.KIND.findInAnySpelling(root);
        if (name == null) {
            throw root.error("a scenario needs the field \"kind\", which is "
                    + Catalog.KIND.shape().words());
        }
        Check check = new Check();
        name = Catalog.KIND.shape().conform(name, check);
        check.finish();
        Kind kind = Catalog.kind(name.text());
        return new Document(kind, Catalog.shape(kind), root, folder).respelled();
    }

    /** The document after one {@code --set PATH=VALUE}. */
    public static Document set(Document document, String assignment) {
        Location where = Location.of("--set " + assignment);
        int equals = assignment.indexOf('=');
        int quoted = assignment.indexOf("[\"");
        while (0 <= quoted && quoted < equals && assignment.indexOf("\"]", quoted) > 0) {
            int close = assignment.indexOf("\"]", quoted);
            equals = assignment.indexOf('=', close); // A quoted name may hold "=".
            quoted = assignment.indexOf("[\"", close);
        }
        if (equals < 0) {
            throw new InputException(where, "must be PATH=VALUE, such as rtd.tau=5");
        }
        FieldPath path = FieldPath.parse(assignment.substring(0, equals), where);
        Node value = JsonInput.value(assignment.substring(equals + 1), where);
        return of(document.root().with(path, value), document.folder());
    }
}
