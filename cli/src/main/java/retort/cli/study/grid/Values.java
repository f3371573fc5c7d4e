package retort.cli.study.grid;

import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;

/** The values that one swept field takes. */
public interface Values {
    int size();

    /** The value as it goes into the scenario, or null to leave the scenario's own. */
    @Nullable
    Node node(int index);

    /** The value for the result's {@code at}. A quantity is a number in the units of the results. */
    @Nullable
    Object reported(int index);

    /** The value for people, in {@link #unit}; NaN unless every value is a number. */
    double shown(int index);

    /** The unit that the values were written in, or "". */
    String unit();

    /** Whether the values are best seen on a logarithmic axis. */
    boolean logarithmic();
}
