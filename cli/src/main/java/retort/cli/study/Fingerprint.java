package retort.cli.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.output.Json;
import retort.cli.scenario.Document;

/**
 * A SHA-256 digest of a scenario's values and of the content of its data files. Layout, comments and the place of the
 * scenario's own file do not count.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Document document) {
        return of(document, List.of());
    }

    /** The same for a sweep. A swept value has no declared shape, so any text in it that names a file counts as one. */
    static String of(Document document, List<List<Node>> sweptValues) {
        MessageDigest digest = sha256();
        digest.update(Json.oneLine(Json.valueOf(document.root())).getBytes(StandardCharsets.UTF_8));
        for (Path file : dataFiles(document, sweptValues)) {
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

    private static Set<Path> dataFiles(Document document, List<List<Node>> sweptValues) {
        Set<String> texts = new LinkedHashSet<>(document.fileNames());
        sweptValues.forEach(values -> values.forEach(value -> addTexts(value, texts)));
        Set<Path> files = new LinkedHashSet<>();
        for (String text : texts) {
            Path file = InputFile.find(document.folder(), text);
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    }

    private static void addTexts(Node node, Set<String> texts) {
        if (node.is(Node.Type.LIST)) {
            node.items().forEach(item -> addTexts(item, texts));
        } else if (node.is(Node.Type.OBJECT)) {
            node.fields().values().forEach(value -> addTexts(value, texts));
        } else if (node.is(Node.Type.TEXT)) {
            texts.add(node.text());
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
