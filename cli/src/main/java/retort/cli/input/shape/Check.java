package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;

/** What one pass over a scenario finds: its faults, all at once, and the data files that it names. */
public final class Check {
    /** More than these would bury the first, which is the one to mend. */
    private static final int MOST_FAULTS = 50;

    private final List<InputException.Fault> faults = new ArrayList<>();
    private final List<Node> files = new ArrayList<>();

    void fault(Location location, String message) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(new InputException.Fault(location, message));
        }
    }

    void fault(InputException error) {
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
        if (size < least || size > most) {
            String limit = least == most ? "exactly " + least : size < least ? "at least " + least : "at most " + most;
            String noun = (size < least ? least : most) == 1 ? " entry" : " entries";
            fault(node.location(), "must have " + limit + noun + ", but has " + size);
        }
    }

    void file(Node name) {
        files.add(name);
    }

    /** The fields that name data files. */
    public List<Node> files() {
        return files;
    }

    /** Throws all the faults found, if there are any. */
    public void finish() {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
