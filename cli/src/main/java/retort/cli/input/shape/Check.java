package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;

/** What one pass over a scenario finds: its faults, all at once, and the data files that it names. */
public final class Check {
    /** A refused number beyond this size, or its inverse, is not handed to a reader. */
    private static final double EXTREME = 1e4;

    private final List<InputException.Fault> faults = new ArrayList<>();
    private final List<Node> files = new ArrayList<>();

    private final boolean guesses;
    private boolean oversized;

    public Check() {
        this(false);
    }

    private Check(boolean guesses) {
        this.guesses = guesses;
    }

    /** Reads each item, and reports the faults of all of them together. */
    public static <I, T> List<T> each(Collection<I> items, Function<I, T> reader) {
        Check check = new Check();
        List<T> read = new ArrayList<>();
        for (I item : items) {
            try {
                read.add(reader.apply(item));
            } catch (InputException e) {
                check.fault(e);
            }
            if (check.isFull()) {
                break;
            }
        }
        check.finish();
        return read;
    }

    /** Reads one of several independent parts. If it is bad, its faults are kept for {@link #finish}. */
    public <T> @Nullable T attempt(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            fault(e);
            return null;
        }
    }

    /**
     * Adds what only a reader can see, such as a bad equation, to the faults of a node that does not conform. The reader
     * gets the node with each misspelled field under its likely name, and is not heard on fields already at fault.
     */
    public void readOn(Node node, Shape shape, Consumer<Node> reader) {
        if (faults.isEmpty() || oversized || isFull()) {
            return;
        }
        List<FieldPath> atFault =
                faults.stream().map(fault -> fault.location().path()).toList();
        attemptApartFrom(atFault, () -> reader.accept(shape.conform(node, new Check(true))));
    }

    /** Runs a reader on input that is known to be bad, and keeps the faults that are not in or around these fields. */
    public void attemptApartFrom(List<FieldPath> fields, Runnable reader) {
        try {
            reader.run();
        } catch (InputException e) {
            faultsApartFrom(fields, e);
        } catch (RuntimeException trippedOnAKnownFault) {
            return; // Readers trust their input, and this is refused in any case.
        }
    }

    private void faultsApartFrom(List<FieldPath> fields, InputException error) {
        for (InputException.Fault fault : error.faults()) {
            FieldPath path = fault.location().path();
            if (fields.stream().noneMatch(field -> field.startsWith(path) || path.startsWith(field))) {
                fault(fault.location(), fault.message());
            }
        }
    }

    /** Whether a misspelled field is taken for the one that it resembles. */
    boolean guesses() {
        return guesses;
    }

    /** Whether no further fault would be listed. */
    boolean isFull() {
        return faults.size() == InputException.MOST_FAULTS;
    }

    void fault(Location location, String message) {
        if (isFull()) {
            return;
        }
        boolean repeated = faults.stream()
                .anyMatch(fault ->
                        fault.message().equals(message) && fault.location().isSameAs(location));
        if (!repeated) {
            faults.add(new InputException.Fault(location, message));
        }
    }

    public void fault(InputException error) {
        for (InputException.Fault fault : error.faults()) {
            fault(fault.location(), fault.message());
        }
    }

    /** Whether the node has the outline of the shape; if not, that is a fault. */
    boolean admitted(Node node, Shape shape) {
        boolean admitted = shape.admits(node);
        if (!admitted) {
            fault(node.location(), "must be " + shape.words() + ", but is " + node.describe());
        }
        return admitted;
    }

    void size(Node node, int size, int least, int most) {
        oversized |= size > most;
        if (size < least || size > most) {
            String limit = least == most ? "exactly " + least : size < least ? "at least " + least : "at most " + most;
            String noun = (size < least ? least : most) == 1 ? " entry" : " entries";
            fault(node.location(), "must have " + limit + noun + ", but has " + size);
        }
    }

    /** A reader that got a huge count would try to make that many, and one that got a tiny time might never end. */
    void refusedNumber(double size) {
        oversized |= size > EXTREME || (size > 0 && size < 1 / EXTREME);
    }

    void file(Node name) {
        files.add(name);
    }

    /** The fields that name data files. */
    public List<Node> files() {
        return files;
    }

    public boolean passed() {
        return faults.isEmpty();
    }

    /** How many faults were found. */
    public int count() {
        return faults.size();
    }

    /** Throws all the faults found, if there are any. */
    public void finish() {
        if (!faults.isEmpty()) {
            throw failure();
        }
    }

    /** All the faults found, of which there is at least one. */
    public InputException failure() {
        return new InputException(faults);
    }
}
