package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;

/**
 * What the readers of one reactor scenario share. Its parts depend on each other, yet all their faults are to be listed
 * at once. So a part that is at fault is replaced by a stand-in to which no other part can object, and reading goes on.
 */
final class Reading {
    /** A name goes into the path of every number of a result, and into every row of a sweep. */
    private static final int LONGEST_NAME = 200;

    private final Document document;
    private final Units units;
    private final Workspace workspace;
    private final List<String> warnings = new ArrayList<>();
    private final Check check = new Check();
    private boolean knowsSpecies = true;

    /** What a reader threw that trusts its input to have the declared shape, when it did not. */
    private @Nullable RuntimeException tripped;

    Reading(Document document, Workspace workspace) {
        this.document = document;
        this.workspace = workspace;
        units = document.units();
    }

    /** Refuses a user's name for a species or a model that is too long. */
    static void requireShort(String name, Location where) {
        if (name.length() > LONGEST_NAME) {
            throw new InputException(
                    where, "a name may have at most " + LONGEST_NAME + " characters, but has " + name.length());
        }
    }

    Document document() {
        return document;
    }

    Node root() {
        return document.root();
    }

    Units units() {
        return units;
    }

    Workspace workspace() {
        return workspace;
    }

    /** Returns the sentences so far on input that is valid but probably not meant. A reader may add to them. */
    List<String> warnings() {
        return warnings;
    }

    void warn(Node where, String message) {
        warnings.add(where.location().path() + " " + message);
    }

    /** Reads one part. If it is at fault, that is kept for {@link #finish} and the stand-in is returned. */
    <T> T attempt(Supplier<T> reader, T standIn) {
        try {
            return reader.get();
        } catch (InputException e) {
            check.fault(e);
        } catch (RuntimeException e) {
            tripped = tripped == null ? e : tripped;
        }
        return standIn;
    }

    /** The same for a part that needs no stand-in, and that a scenario may lack. */
    <T> Optional<T> attempt(Supplier<@Nullable T> reader) {
        return attempt(() -> Optional.ofNullable(reader.get()), Optional.empty());
    }

    /** Keeps a fault that need not stop its reader. */
    void fault(InputException fault) {
        check.fault(fault);
    }

    /** Tells whether every species is known, so that any other name is a fault. */
    boolean knowsSpecies() {
        return knowsSpecies;
    }

    /** Notes that a feed or an equation could not be read, and may name more species. */
    void missesSpecies() {
        knowsSpecies = false;
    }

    /** Throws all the faults found. If it returns, no stand-in was used. */
    void finish() {
        check.finish();
        if (tripped != null) {
            throw tripped;
        }
    }
}
