package retort.cli.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.output.Json;
import retort.cli.scenario.Document;
import retort.cli.study.grid.Grid;

/**
 * A SHA-256 digest of a scenario's values and of the content of its data files. Layout, comments and the place of the
 * scenario's own file do not count.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Document document) {
        MessageDigest digest = sha256();
        digest.update(Json.oneLine(Json.valueOf(document.root())).getBytes(StandardCharsets.UTF_8));
        for (Path file : dataFiles(document)) {
            MessageDigest content = sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), content)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new InputException(Location.of(file.toString()), "cannot be read: " + e.getMessage());
            }
            digest.update(content.digest());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Set<Path> dataFiles(Document document) {
        Set<Path> files = new LinkedHashSet<>();
        Check check = new Check();
        document.shape().conform(document.root(), check);
        check.files().forEach(name -> addFilesNamedIn(name, document, files));
        // A swept value has no declared shape, so any text in the sweep that names a file counts as one.
        Grid.SWEEP.entries(document.root()).values().forEach(values -> addFilesNamedIn(values, document, files));
        return files;
    }

    private static void addFilesNamedIn(Node node, Document document, Set<Path> files) {
        if (node.is(Node.Type.LIST)) {
            node.items().forEach(item -> addFilesNamedIn(item, document, files));
        } else if (node.is(Node.Type.OBJECT)) {
            node.fields().values().forEach(value -> addFilesNamedIn(value, document, files));
        } else if (node.is(Node.Type.TEXT) && namesFile(node, document)) {
            files.add(document.file(node));
        }
    }

    private static boolean namesFile(Node name, Document document) {
        try {
            return Files.isRegularFile(document.file(name));
        } catch (InputException | InvalidPathException noSuchFile) {
            return false;
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
