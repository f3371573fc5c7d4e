package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import retort.equilibrium.ThermoFormatException;

/**
 * Builds {@link Yaml} from SnakeYAML's events. The library's own tree has no limit on depth, and would keep a
 * mechanism's reactions, which are most of the file, at several hundred bytes a value.
 */
final class YamlParser {
    private static final int MOST_CHARACTERS = 8 << 20;
    private static final int MOST_VALUES = 500_000;
    private static final int DEEPEST = 40;

    /** The key under which a mapping takes in the fields of others. */
    private static final String MERGE = "<<";

    /** A value that has an anchor, with the number of values and of characters in it. */
    private record Anchored(Yaml value, int values, int characters) {}

    private final Parser events;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();

    /** What has been kept so far. An alias counts as all that it stands for, since a reader will go through all that. */
    private int values;

    private int characters;

    private YamlParser(String text) {
        // The scanner copies its window at each refill, so a small buffer makes a long value take quadratic time.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(MOST_CHARACTERS)
                .setBufferSize(1 << 18)
                .build();
        events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The first document, in which the top-level sections that are not wanted are empty. */
    static Yaml parse(String text, Predicate<String> wanted) {
        if (text.length() > MOST_CHARACTERS) {
            throw new ThermoFormatException(
                    0, 0, "it is larger than the limit of " + (MOST_CHARACTERS >> 20) + " MB for YAML");
        }
        try {
            // Text copied from a web page has no-break spaces, and perhaps the fence around it.
            YamlParser parser = new YamlParser(text.replace('\u00a0', ' ').replaceAll("(?m)^```", "#"));
            while (parser.events.checkEvent(Event.ID.StreamStart) || parser.events.checkEvent(Event.ID.DocumentStart)) {
                parser.events.next();
            }
            return parser.value(0, true, wanted);
        } catch (MarkedYamlEngineException e) {
            throw at(e.getProblemMark(), null).error("this is not valid YAML: " + e.getProblem());
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
            throw new ThermoFormatException(
                    line, 0, "YAML does not allow the character U+" + Integer.toHexString(e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw new ThermoFormatException(0, 0, "this is not valid YAML: " + e.getMessage());
        }
    }

    private static Yaml at(Optional<Mark> mark, @Nullable String scalar) {
        return new Yaml(
                mark.map(m -> m.getLine() + 1).orElse(0),
                mark.map(m -> m.getColumn() + 1).orElse(0),
                scalar,
                null,
                null);
    }

    private Yaml value(int depth, boolean keep, Predicate<String> wanted) {
        Event event = events.next();
        Yaml value = at(event.getStartMark(), event instanceof ScalarEvent scalar ? scalar.getValue() : null);
        if (depth > DEEPEST) {
            throw value.error("values are nested deeper than the limit of " + DEEPEST);
        }
        if (event instanceof AliasEvent alias) {
            return keep ? resolve(alias, value) : value;
        }
        int valuesBefore = values;
        int charactersBefore = characters;
        if (keep) {
            count(1, value.isScalar() ? value.text().length() : 0, value);
        }
        if (event.getEventId() == Event.ID.SequenceStart) {
            value = new Yaml(value.line(), value.column(), null, items(depth + 1, keep, wanted), null);
        } else if (event.getEventId() == Event.ID.MappingStart) {
            value = new Yaml(value.line(), value.column(), null, null, fields(depth + 1, keep, wanted));
        }
        if (keep && event instanceof NodeEvent node && node.getAnchor().isPresent()) {
            anchors.put(
                    node.getAnchor().get(), new Anchored(value, values - valuesBefore, characters - charactersBefore));
        }
        return value;
    }

    private Yaml resolve(AliasEvent alias, Yaml place) {
        Anchored meant = anchors.get(alias.getAlias());
        if (meant == null) {
            throw place.error("no earlier value has the anchor &" + alias.getAlias());
        }
        count(meant.values, meant.characters, place);
        return meant.value;
    }

    private void count(int moreValues, int moreCharacters, Yaml place) {
        values += moreValues;
        characters += moreCharacters;
        if (values > MOST_VALUES) {
            throw place.error("the file has more than the limit of " + MOST_VALUES + " values outside its reactions"
                    + (anchors.isEmpty() ? "" : ", where an alias counts as all that it stands for"));
        }
        if (characters > MOST_CHARACTERS) {
            throw place.error("with its aliases written out, the file is larger than the limit of "
                    + (MOST_CHARACTERS >> 20) + " MB for YAML");
        }
    }

    private List<Yaml> items(int depth, boolean keep, Predicate<String> wanted) {
        List<Yaml> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            Yaml item = value(depth, keep, wanted);
            if (keep) {
                items.add(item);
            }
        }
        events.next();
        return items;
    }

    private Map<String, Yaml> fields(int depth, boolean keep, Predicate<String> wanted) {
        Map<String, Yaml> fields = new LinkedHashMap<>(4);
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Yaml key = value(depth, keep, wanted);
            Yaml value = value(depth, keep && (depth > 1 || wanted.test(key.text())), wanted);
            if (keep && fields.put(key.text(), value) != null) {
                throw key.error(key.quoted() + " is given twice");
            }
        }
        events.next();
        Yaml merged = fields.remove(MERGE);
        if (merged != null) {
            for (Yaml other : merged.list() == null ? List.of(merged) : merged.items()) {
                other.fields().forEach(fields::putIfAbsent);
            }
        }
        return fields;
    }
}
