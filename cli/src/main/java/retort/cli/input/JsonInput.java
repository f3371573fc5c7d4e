package retort.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retort.cli.input.InputException.Fault;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON as people write it, with comments and trailing commas, into nodes that know their place. */
public final class JsonInput {
    public static final long MAX_BYTES = 16 * InputFile.MEGABYTE;
    static final int MAX_DEPTH = 100;
    private static final int MAX_VALUES = 500_000;
    private static final String FENCE = "```";

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();

    private final Source source;
    private final JsonParser parser;
    private final List<Fault> faults;
    private int values;

    private JsonInput(Source source, JsonParser parser, List<Fault> faults) {
        this.faults = faults;
        this.source = source;
        this.parser = parser;
    }

    /** The one JSON value that {@code source} holds. */
    public static Node parse(Source source) {
        List<Fault> faults = new ArrayList<>();
        Node root = parse(source, faults);
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return root;
    }

    /** The same, but repeated keys do not stop the reading: they are added to {@code faults}. */
    public static Node parse(Source source, List<Fault> faults) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), withoutFence(source.text()))) {
            return new JsonInput(source, parser, faults).document();
        }
    }

    /** Blanks the ``` lines of a scenario that was copied from Markdown, so that every offset stays. */
    private static char[] withoutFence(String text) {
        char[] characters = text.toCharArray();
        int open = text.indexOf(FENCE);
        int lineEnd = text.indexOf('\n', open);
        if (open >= 0 && lineEnd > 0 && text.substring(0, open).isBlank()) {
            Arrays.fill(characters, open, lineEnd, ' ');
            int close = text.lastIndexOf(FENCE);
            if (text.substring(close + FENCE.length()).isBlank()) {
                Arrays.fill(characters, close, characters.length, ' ');
            }
        }
        return characters;
    }

    /** A value from the command line or a cell: JSON if it is JSON, and otherwise the text itself. */
    public static Node value(String text, Location location) {
        double number = Decimals.parse(text);
        if (Double.isFinite(number)) {
            return Node.of(number, location);
        }
        try {
            Node parsed = parse(new Source("", text));
            // "5 # note" parses as a number and a comment, but was not meant as one.
            return parsed.is(Node.Type.NUMBER) ? Node.of(text, location) : placed(parsed, location);
        } catch (InputException notJson) {
            return Node.of(text, location);
        }
    }

    private static Node placed(Node node, Location location) {
        return switch (node.type()) {
            case OBJECT -> {
                Map<String, Node> fields = new LinkedHashMap<>(node.fields());
                fields.replaceAll((name, field) -> placed(field, location));
                yield Node.of(fields, location);
            }
            case LIST -> {
                List<Node> items = new ArrayList<>(node.items());
                items.replaceAll(item -> placed(item, location));
                yield Node.of(items, location);
            }
            case TEXT -> Node.of(node.text(), location);
            case NUMBER -> Node.of(node.number(), location);
            case BOOLEAN -> Node.of(node.bool(), location);
            case NULL -> Node.ofNull(location);
        };
    }

    private Node document() {
        try {
            if (parser.nextToken() == null) {
                throw new InputException(Location.of(source.name()), "is empty");
            }
            Node root = read(FieldPath.ROOT, offset());
            if (parser.nextToken() != null) {
                throw new InputException(source.at(offset()), "more text follows the end of the JSON value");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new InputException(source.at(offset()), "a number, name or text here is too long");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw JsonSyntax.explain(source, (int) at.getCharOffset(), String.valueOf(e.getOriginalMessage()));
        }
    }

    private Node read(FieldPath path, int keyOffset) {
        Location location = Location.inJson(source, offset(), keyOffset, path);
        if (path.size() > MAX_DEPTH) {
            throw new InputException(source.at(offset()), "nesting is too deep: the limit is " + MAX_DEPTH + " levels");
        }
        if (++values > MAX_VALUES) {
            throw new InputException(location, "too many values: the limit for one file is " + MAX_VALUES);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(location);
            case START_ARRAY -> readList(location);
            case VALUE_STRING -> Node.of(checked(parser.getString()), location);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> readNumber(location);
            case VALUE_TRUE, VALUE_FALSE -> Node.of(parser.getBooleanValue(), location);
            default -> Node.ofNull(location);
        };
    }

    private Node readNumber(Location location) {
        double number = Double.parseDouble(parser.getString());
        if (Double.isInfinite(number)) {
            throw new InputException(location, "is too large: numbers end at about 1.8e308");
        }
        return Node.of(number, location);
    }

    private Node readList(Location location) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(read(location.path().then(items.size()), offset()));
        }
        return Node.of(items, location);
    }

    private Node readObject(Location location) {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = checked(parser.currentName());
            int keyOffset = offset();
            parser.nextToken();
            Node value = read(location.path().then(name), keyOffset);
            if (fields.putIfAbsent(name, value) != null && faults.size() < InputException.MOST_FAULTS) {
                faults.add(new Fault(value.location().key(), "is given twice; remove the repeated key"));
            }
        }
        return Node.of(fields, location);
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private String checked(String text) {
        if (CodePages.isGarbled(source, text)) {
            throw new InputException(source.at(offset()), CodePages.ADVICE);
        }
        return composed(text);
    }

    /** An accent may be saved as part of its letter or after it, and both must be the same name. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300' && text.charAt(i) <= '\u036f') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
