package retort.cli.input;

import java.util.ArrayList;
import java.util.List;

/** Bad input, which ends the program with exit status 2. It holds one fault, or all that one pass could find. */
public final class InputException extends RuntimeException {
    /** Readers stop collecting at this many, since more would bury the first, which is the one to mend. */
    public static final int MOST_FAULTS = 50;

    private static final long serialVersionUID = 1L;

    /** One thing wrong: where, what was found, and what would do. */
    public record Fault(Location location, String message) {}

    private final transient List<Fault> faults;

    public InputException(Location location, String message) {
        this(List.of(new Fault(location, message)));
    }

    public InputException(List<Fault> faults) {
        super(null, null, false, false);
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The first fault with its place, on one line. */
    @Override
    public String getMessage() {
        return faults.get(0).location().headline(faults.get(0).message());
    }

    /** The first fault with its field but not its file, whose name depends on the folder that a run starts in. */
    public String withoutFile() {
        FieldPath path = faults.get(0).location().path();
        return (path.isRoot() ? "" : path + ": ") + faults.get(0).message();
    }

    /** Every fault, each above the line that it points at. Those of one file are in the order of its lines. */
    public String report() {
        List<Fault> ordered = new ArrayList<>();
        for (Fault fault : faults) {
            int place = 0;
            while (place < ordered.size()
                    && !fault.location().precedes(ordered.get(place).location())) {
                place++;
            }
            ordered.add(place, fault);
        }
        List<String> parts = new ArrayList<>();
        for (Fault fault : ordered) {
            parts.add(fault.location().headline(fault.message())
                    + fault.location().excerpt());
        }
        if (faults.size() >= MOST_FAULTS) {
            parts.add("The list ends at " + faults.size() + " faults; there may be more.");
        }
        return String.join("\n", parts);
    }
}
