package retort.cli.scenario;

import java.util.List;
import retort.cli.input.shape.Field;

/** One kind of scenario: its fields and its reader. A kind has no state, so threads share it. */
public interface Kind {
    /** The value of the scenario's {@code kind}. */
    String name();

    /** What it answers, in one sentence for the manual. */
    String meaning();

    /** Its own fields. Those that every scenario has, such as {@code title}, {@code units} and {@code sweep}, are added. */
    List<Field> fields();

    /**
     * Builds the problem from a document that conforms to the fields, and refuses whatever else is wrong with it. It
     * solves nothing, since {@code check} stops here.
     */
    Scenario read(Document document, Workspace workspace);
}
