package retort.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retort.cli.catalog.Catalog;
import retort.cli.input.Decimals;
import retort.cli.input.shape.EitherShape;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.ListShape;
import retort.cli.input.shape.MapShape;
import retort.cli.input.shape.NamedShape;
import retort.cli.input.shape.NumberShape;
import retort.cli.input.shape.ObjectShape;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.TextShape;
import retort.cli.input.shape.Variant;

/** Writes docs/reference.md from the declared fields. */
final class ReferencePage {
    private static final String HEAD = """
            # Scenario reference

            Every field of every kind of scenario. [Scenarios](scenarios.md) says how files, units and paths are written.
            A field in bold is required. `[]` stands for each item of a list, and `*` for each name that you choose.

            This page is made from the declarations that the reader checks against:
            `mvn test -Dtest=ManualTest -Dsurefire.failIfNoSpecifiedTests=false -Dmanual.update` renews it.
            """;

    private final StringBuilder page = new StringBuilder(HEAD);
    private final Map<String, NamedShape> named = new LinkedHashMap<>();

    static String text() {
        ReferencePage reference = new ReferencePage();
        reference.section("Every scenario", "`kind` is one of `" + String.join("`, `", Catalog.KINDS) + "`.");
        reference.rows("", Catalog.COMMON);
        for (String kind : Catalog.KINDS) {
            reference.section("Kind `" + kind + "`", Catalog.kind(kind).meaning());
            reference.rows("", Catalog.kind(kind).fields());
        }
        for (int i = 0; i < reference.named.size(); i++) {
            NamedShape shape = List.copyOf(reference.named.values()).get(i);
            reference.section("Any " + shape.name(), "");
            reference.inside("", shape.definition().get());
        }
        return reference.page.toString();
    }

    private void section(String title, String sentence) {
        page.append("\n## " + title + "\n\n" + (sentence.isEmpty() ? "" : sentence + "\n\n"));
        page.append("| field | value | meaning |\n|---|---|---|\n");
    }

    private void rows(String prefix, List<Field> fields) {
        for (Field field : fields) {
            String path = prefix + field.name();
            row(field.isRequired() ? "**`" + path + "`**" : "`" + path + "`", words(field.shape()), field.meaning());
            inside(path, field.shape());
        }
    }

    private void row(String field, String value, String meaning) {
        page.append("| " + field + " | " + value + " | " + meaning.replace("|", "\\|") + " |\n");
    }

    private void inside(String path, Shape shape) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (shape instanceof ObjectShape object) {
            rows(prefix, object.fields());
        } else if (shape instanceof ListShape list) {
            inside(path + "[]", list.item());
        } else if (shape instanceof MapShape map) {
            inside(prefix + "*", map.value());
        } else if (shape instanceof EitherShape either) {
            either.options().forEach(option -> inside(path, option));
        } else if (shape instanceof TaggedShape tagged) {
            List<Field> shared = new ArrayList<>(tagged.variants().get(0).fields());
            tagged.variants().forEach(variant -> shared.retainAll(variant.fields()));
            rows(prefix, shared);
            for (Variant variant : tagged.variants()) {
                row("**`" + prefix + "type`**", "**`" + variant.name() + "`**", variant.meaning());
                rows(
                        prefix,
                        variant.fields().stream()
                                .filter(field -> !shared.contains(field))
                                .toList());
            }
        }
    }

    private String words(Shape shape) {
        if (shape instanceof NamedShape reference) {
            named.putIfAbsent(reference.name(), reference);
            return "[" + reference.name() + "](#any-" + reference.name() + ")";
        }
        if (shape instanceof NumberShape number) {
            return (number.takesUnit() && number.dimension() == null ? "a quantity" : number.words())
                    + (Double.isFinite(number.least())
                            ? (number.leastIncluded() ? " ≥ " : " > ") + Decimals.text(number.least())
                            : "")
                    + (Double.isFinite(number.most()) ? ", ≤ " + Decimals.text(number.most()) : "");
        }
        if (shape instanceof TextShape text && !text.choices().isEmpty()) {
            return "`" + String.join("`, `", text.choices()) + "`";
        }
        if (shape instanceof ListShape list) {
            return "list" + size(list.least(), list.most()) + ", each " + words(list.item());
        }
        if (shape instanceof MapShape map) {
            return "names" + size(map.least(), map.most()) + ", each with " + words(map.value());
        }
        if (shape instanceof EitherShape either) {
            return String.join(
                            "; or ", either.options().stream().map(this::words).toList())
                    + (either.orNull() ? " or null" : "");
        }
        return shape instanceof ObjectShape || shape instanceof TaggedShape ? "an object" : shape.words();
    }

    private static String size(int least, int most) {
        return most == Integer.MAX_VALUE ? "" : least == most ? " of " + most : " (up to " + most + ")";
    }
}
