package retort.cli.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retort.cli.input.shape.BooleanShape;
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
import retort.cli.result.Tree;
import retort.cli.scenario.Kind;

/** The declared fields as a JSON Schema. It describes the usual spelling, which is stricter than what Retort reads. */
public final class JsonSchema {
    private static final String QUANTITY = "^\\s*[-+]?(\\d|\\.\\d)";

    private final Tree definitions = new Tree();
    private final Set<String> named = new HashSet<>();

    private JsonSchema() {}

    /** The schema of every kind of scenario, in draft 7, which is the newest that all the common editors follow. */
    public static Tree ofScenarios() {
        JsonSchema schema = new JsonSchema();
        List<Variant> kinds = new ArrayList<>();
        for (String name : Catalog.KINDS) {
            Kind kind = Catalog.kind(name);
            List<Field> fields = new ArrayList<>(kind.fields());
            for (Field common : Catalog.COMMON) {
                Shape shared = Shape.named(common.name().replace("$", ""), common::shape);
                fields.add(Field.optional(common.name(), shared, common.meaning()));
            }
            kinds.add(new Variant(name, kind.meaning(), fields));
        }
        return new Tree()
                .add("$schema", "http://json-schema.org/draft-07/schema#")
                .add("title", "Retort scenario")
                .addAll(schema.union(Catalog.KIND.name(), kinds))
                .add("definitions", schema.definitions);
    }

    private Tree of(Shape shape) {
        if (shape instanceof NumberShape number) {
            return number(number);
        }
        if (shape instanceof TextShape text) {
            return text.choices().isEmpty() ? type("string") : new Tree().add("enum", text.choices());
        }
        if (shape instanceof ListShape list) {
            return sized(type("array").add("items", of(list.item())), "Items", list.least(), list.most());
        }
        if (shape instanceof MapShape map) {
            Tree object = type("object").add("additionalProperties", of(map.value()));
            return sized(object, "Properties", map.least(), map.most());
        }
        if (shape instanceof ObjectShape object) {
            return object(new Tree(), object.fields());
        }
        if (shape instanceof TaggedShape tagged) {
            return tagged(tagged.variants());
        }
        if (shape instanceof EitherShape either) {
            List<Tree> options =
                    new ArrayList<>(either.options().stream().map(this::of).toList());
            options.addAll(either.orNull() ? List.of(type("null")) : List.of());
            return new Tree().add("anyOf", options);
        }
        if (shape instanceof NamedShape reference) {
            if (named.add(reference.name())) {
                definitions.add(reference.name(), of(reference.definition().get()));
            }
            // In draft 7 a description beside $ref is ignored, so the reference stands one level down.
            return new Tree().add("allOf", List.of(new Tree().add("$ref", "#/definitions/" + reference.name())));
        }
        return shape instanceof BooleanShape ? type("boolean") : new Tree();
    }

    private static Tree number(NumberShape shape) {
        Tree schema = shape.takesUnit()
                ? new Tree().add("type", List.of("number", "string")).add("pattern", QUANTITY)
                : type(shape.whole() ? "integer" : "number");
        if (Double.isFinite(shape.least())) {
            schema.add(shape.leastIncluded() ? "minimum" : "exclusiveMinimum", shape.least());
        }
        return Double.isFinite(shape.most()) ? schema.add("maximum", shape.most()) : schema;
    }

    private Tree object(Tree properties, List<Field> fields) {
        List<String> required = new ArrayList<>();
        for (Field field : fields) {
            properties.add(field.name(), of(field.shape()).add("description", field.meaning()));
            required.addAll(field.isRequired() ? List.of(field.name()) : List.of());
        }
        return type("object")
                .add("properties", properties)
                .add("required", required)
                .add("additionalProperties", false);
    }

    private Tree tagged(List<Variant> variants) {
        List<String> bare = variants.stream()
                .filter(variant -> variant.fields().stream().noneMatch(Field::isRequired))
                .map(Variant::name)
                .toList();
        Tree object = union(TaggedShape.TYPE.name(), variants);
        return bare.isEmpty() ? object : new Tree().add("anyOf", List.of(new Tree().add("enum", bare), object));
    }

    /** With if and then, an editor completes and complains for the chosen variant alone. */
    private Tree union(String tag, List<Variant> variants) {
        List<Tree> cases = new ArrayList<>();
        for (Variant variant : variants) {
            Tree chosen = new Tree().add("const", variant.name()).add("description", variant.meaning());
            cases.add(new Tree()
                    .add("if", withTag(tag, chosen))
                    .add("then", object(new Tree().add(tag, chosen), variant.fields())));
        }
        Tree names = new Tree().add("enum", variants.stream().map(Variant::name).toList());
        return type("object").addAll(withTag(tag, names)).add("allOf", cases);
    }

    private static Tree withTag(String tag, Tree value) {
        return new Tree().add("properties", new Tree().add(tag, value)).add("required", List.of(tag));
    }

    private static Tree sized(Tree schema, String what, int least, int most) {
        if (least > 0) {
            schema.add("min" + what, least);
        }
        return most < Integer.MAX_VALUE ? schema.add("max" + what, most) : schema;
    }

    private static Tree type(String name) {
        return new Tree().add("type", name);
    }
}
