package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.micromixing.MaximumMixedness;
import retort.mixing.micromixing.PlugFlowReactor;
import retort.mixing.micromixing.Segregated;
import retort.mixing.network.StirredTankReactor;

/** Every type of model that a scenario may name, and the reader of its {@code models} list. */
final class Models {
    private static final int MAX_MODELS = 100;

    private static final List<ModelReader> READERS = List.of(
            plain("pfr", "Ideal plug flow at the RTD's mean residence time.", new PlugFlowReactor()),
            plain("cstr", "An ideal stirred tank at the RTD's mean residence time.", new StirredTankReactor()),
            plain("segregated", "The latest mixing: each element of fluid reacts by itself.", new Segregated()),
            plain("maximum-mixedness", "The earliest mixing that the RTD allows.", new MaximumMixedness()),
            PartialModelReader.CONSECUTIVE,
            PartialModelReader.PARALLEL,
            PartialModelReader.TWO_ENVIRONMENT,
            new CoalescenceReader(),
            PartialModelReader.IEM,
            new NetworkReader(),
            new AsbjornsenReader());

    private static final List<String> DEFAULTS = List.of("pfr", "cstr", "segregated", "maximum-mixedness");

    private static final Field NAME =
            Field.optional("name", Shape.text(), "The key of this model's result. The default is its type.");

    static final Field MODELS = Field.optional(
            "models",
            Shape.listOf(Shape.tagged(variants())).sized(1, MAX_MODELS),
            "Each is a type's name, or an object with its parameters. The default is `pfr`, `cstr`, `segregated` and"
                    + " `maximum-mixedness`.");

    private Models() {}

    static List<NamedModel> read(ReactorProblem problem, Reading reading) {
        List<NamedModel> models = new ArrayList<>();
        if (!MODELS.isIn(reading.root())) {
            for (String type : DEFAULTS) {
                models.add(new NamedModel(type, readerOf(type).read(reading.root(), problem, reading), Map.of()));
            }
        }
        Set<String> names = new HashSet<>();
        for (Node node : MODELS.items(reading.root())) {
            String name = reading.attempt(() -> name(node, names), "");
            models.addAll(reading.attempt(() -> List.of(model(name, node, problem, reading)), List.of()));
        }
        return models;
    }

    /** Reads a model's name, and adds it to those that are taken. */
    private static String name(Node node, Set<String> taken) {
        String name = NAME.text(node, TaggedShape.TYPE.text(node));
        if (name.isBlank()) {
            throw NAME.in(node).error("must not be empty");
        }
        Reading.requireShort(name, node.location());
        if (!taken.add(name)) {
            throw node.error("an earlier model is called \"" + name + "\" too; give each its own \"name\"");
        }
        return name;
    }

    private static NamedModel model(String name, Node node, ReactorProblem problem, Reading reading) {
        ModelReader reader = readerOf(TaggedShape.TYPE.text(node));
        MixingModel model = reader.read(node, problem, reading);
        return new NamedModel(name, model, reader.found(node, model));
    }

    /** Tells whether the scenario asks for any model but those of one type. */
    static boolean namesOtherThan(String type, Node root) {
        return !MODELS.isIn(root)
                || MODELS.items(root).stream()
                        .anyMatch(node -> !TaggedShape.TYPE.text(node).equals(type));
    }

    private static ModelReader plain(String type, String meaning, MixingModel model) {
        return new ModelReader.Plain(Variant.of(type, meaning), model);
    }

    private static ModelReader readerOf(String type) {
        for (ModelReader reader : READERS) {
            if (reader.variant().name().equals(type)) {
                return reader;
            }
        }
        throw new IllegalStateException("the shape let through the unknown model " + type);
    }

    private static List<Variant> variants() {
        List<Variant> variants = new ArrayList<>();
        for (ModelReader reader : READERS) {
            Variant variant = reader.variant();
            List<Field> fields = new ArrayList<>(variant.fields());
            fields.add(NAME);
            variants.add(new Variant(variant.name(), variant.meaning(), fields));
        }
        return variants;
    }
}
