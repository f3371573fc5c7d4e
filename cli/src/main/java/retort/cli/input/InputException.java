package retort.cli.input;

import java.util.ArrayList;
import java.util.List;

/** Bad input, which ends the program with exit status 2. It holds one fault, or all that one pass could find. */
public final class InputException extends RuntimeException {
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

    /** Every fault, each above the line that it points at. */
    public String report() {
        List<String> parts = new ArrayList<>();
        for (Fault fault : faults) {
            parts.add(fault.location().headline(fault.message())
                    + fault.location().excerpt());
        }
        return String.join("\n", parts);
    }
}
