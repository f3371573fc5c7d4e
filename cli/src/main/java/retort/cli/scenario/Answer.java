package retort.cli.scenario;

import java.util.List;
import java.util.function.Supplier;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.view.Presentation;

/**
 * What solving a scenario gives.
 *
 * @param fields the result, without {@code kind}, {@code status} and {@code warnings}
 * @param warnings whole sentences
 * @param presentation the same for people, made only when someone looks, which in a sweep nobody does
 */
public record Answer(Status status, Tree fields, List<String> warnings, Supplier<Presentation> presentation) {
    /** The whole result, as {@code --json} prints it. */
    public Tree tree(Kind kind) {
        return new Tree()
                .add("kind", kind.name())
                .add("status", status.word())
                .addAll(fields)
                .add("warnings", warnings);
    }
}
