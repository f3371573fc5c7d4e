package retort.cli.scenario.lp.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.format.ModelFile;

/** Reads the model of a scenario: its algebra or its file, and then the numbers that it changes. */
public final class ModelReader {
    private static final Field MAXIMIZE = Field.optional(
            "maximize", Shape.text(), "What to make as large as it can be, such as `3 A + 4 B` or `min(A, 2 B)`.");
    private static final Field MINIMIZE =
            Field.optional("minimize", Shape.text(), "What to make as small as it can be, such as `5 A + abs(B - 7)`.");
    public static final Field FILE = Field.optional(
            "file", Shape.file(), "The model as an MPS or CPLEX LP file of up to 100 MB, which may be gzipped.");
    private static final Field SENSE = Field.optional(
            "sense", Shape.choice("maximize", "minimize"), "Overrides the direction that the model states.");

    public static final List<Field> FIELDS = Stream.concat(
                    Stream.of(MAXIMIZE, MINIMIZE, Changes.CONSTRAINTS, Parameters.FIELD, FILE, SENSE),
                    Changes.OF_NUMBERS.stream())
            .toList();

    /** A model, the parameters for any further expressions, and the warnings about its file. */
    public record Reading(Model model, Parameters parameters, List<String> warnings) {}

    private ModelReader() {}

    public static Reading read(Document document, Workspace workspace) {
        Node root = document.root();
        // The points of a sweep over numbers share the parsing.
        List<@Nullable Node> key = new ArrayList<>();
        for (Field field : FIELDS) {
            key.add(Changes.OF_NUMBERS.contains(field) ? null : field.find(root));
        }
        Reading written = workspace.reuse(Reading.class, key, () -> asWritten(document, workspace));
        Model model = Changes.changeNumbers(written.model, root);
        List<String> warnings = new ArrayList<>(written.warnings);
        if (!FILE.isIn(root)) {
            warnings.addAll(Slips.strays(model, written.model));
            warnings.addAll(Slips.negativeLimits(model));
        }
        return new Reading(model, written.parameters, warnings);
    }

    private static Reading asWritten(Document document, Workspace workspace) {
        Node root = document.root();
        List<Field> sources = Stream.of(MAXIMIZE, MINIMIZE, FILE)
                .filter(field -> field.isIn(root))
                .toList();
        if (sources.isEmpty()) {
            throw root.error("a linear program needs \"maximize\", \"minimize\" or \"file\"");
        } else if (sources.size() > 1) {
            throw sources.get(1)
                    .in(root)
                    .error("cannot stand beside \"" + sources.get(0).name() + "\": a program has one objective");
        }
        Field source = sources.get(0);
        Parameters parameters = new Parameters(root);
        if (source.equals(FILE)) {
            Path path = document.file(FILE.in(root));
            ModelFile file = workspace.share(ModelFile.class, path, () -> ModelFiles.read(path));
            Model model = new Model(file.program().toBuilder()
                    .sense(sense(root, file.program().sense()))
                    .build());
            return new Reading(Changes.addConstraints(model, root, parameters, false), parameters, file.warnings());
        }
        Sense sense = sense(root, source.equals(MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE);
        ModelBuilder builder =
                new ModelBuilder(new Model(LinearProgram.builder().sense(sense).build()));
        builder.objective(new AlgebraParser(source.in(root), parameters).objective(), source.in(root));
        Model model = Changes.addConstraints(builder.build(), root, parameters, true);
        return new Reading(model, parameters, Slips.lookAlikes(model));
    }

    private static Sense sense(Node root, Sense stated) {
        return Sense.valueOf(SENSE.text(root, stated.name()).toUpperCase(Locale.ROOT));
    }
}
