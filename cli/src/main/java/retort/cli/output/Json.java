package retort.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import tools.jackson.core.io.JsonStringEncoder;

/** The values of a result tree as JSON in UTF-8: indented, with whatever holds only plain values on one line. */
public final class Json {
    private static final int CHUNK = 1 << 15;
    private static final int MOST_ON_ONE_LINE = 8;

    private final TextBuffer text = new TextBuffer(256);
    private final @Nullable OutputStream out;

    private Json(@Nullable OutputStream out) {
        this.out = out;
    }

    public static void write(Tree tree, OutputStream out) throws IOException {
        Json json = new Json(out);
        try {
            json.value(tree, "\n");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        json.text.ascii('\n').drainTo(out);
    }

    public static String indented(@Nullable Object value) {
        return text(value, "\n");
    }

    public static String oneLine(@Nullable Object value) {
        return text(value, "");
    }

    /** A part of a scenario as the same kinds of value that a result holds. */
    public static @Nullable Object valueOf(Node node) {
        return switch (node.type()) {
            case NUMBER -> node.number();
            case TEXT -> node.text();
            case BOOLEAN -> node.bool();
            case NULL -> null;
            case LIST -> {
                List<@Nullable Object> items = new ArrayList<>();
                for (Node item : node.items()) {
                    items.add(valueOf(item));
                }
                yield items;
            }
            case OBJECT -> {
                Tree tree = new Tree();
                for (Map.Entry<String, Node> field : node.fields().entrySet()) {
                    tree.addValue(field.getKey(), valueOf(field.getValue()));
                }
                yield tree;
            }
        };
    }

    public static void string(String value, TextBuffer out) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                StringBuilder escaped = new StringBuilder();
                JsonStringEncoder.getInstance().quoteAsString(value, escaped);
                out.ascii('"').text(escaped.toString()).ascii('"');
                return;
            }
        }
        out.ascii('"').text(value).ascii('"');
    }

    /** Adds a number, or null for one that is infinite or undefined. */
    public static void number(double value, TextBuffer out) {
        if (Double.isFinite(value)) {
            out.number(value);
        } else {
            out.text("null");
        }
    }

    private static String text(@Nullable Object value, String newLine) {
        Json json = new Json(null);
        json.value(value, newLine);
        return json.text.toString();
    }

    /** Adds a value. {@code newLine} is a line break with the value's indentation, or empty to stay on one line. */
    private void value(@Nullable Object value, String newLine) {
        if (value instanceof Tree tree) {
            List<@Nullable Object> values = new ArrayList<>(tree.size());
            for (int i = 0; i < tree.size(); i++) {
                values.add(tree.value(i));
            }
            members(tree, values, newLine);
        } else if (value instanceof List<?> items) {
            members(null, items, newLine);
        } else if (value instanceof String string) {
            string(string, text);
        } else if (value instanceof Double number) {
            number(number, text);
        } else {
            text.text(String.valueOf(value));
        }
    }

    private void members(@Nullable Tree names, List<?> values, String newLine) {
        boolean broken = !newLine.isEmpty() && !fitOneLine(values, names == null);
        String inner = broken ? newLine + "  " : "";
        text.ascii(names == null ? '[' : '{');
        int index = 0;
        for (Object value : values) {
            text.text(index == 0 ? "" : broken ? "," : ", ").text(inner);
            if (names != null) {
                string(names.name(index), text);
                text.text(": ");
            }
            value(value, inner);
            index++;
            if (out != null && text.size() > CHUNK) {
                try {
                    text.drainTo(out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        text.text(broken ? newLine : "").ascii(names == null ? ']' : '}');
    }

    private static boolean fitOneLine(List<?> values, boolean list) {
        for (Object value : values) {
            boolean sentence = value instanceof String string && string.length() > 40;
            if (value instanceof Tree || value instanceof List || sentence) {
                return false;
            }
        }
        return values.size() <= MOST_ON_ONE_LINE || (list && values.get(0) instanceof Number);
    }
}
