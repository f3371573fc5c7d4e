package retort.lp.plan;

import java.util.Collection;
import java.util.List;

/** A plan that makes no sense as a plant, with the flow at which that shows. */
public final class PlanException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Flow flow;
    private final String stream;
    private final transient List<String> candidates;

    PlanException(Flow flow, String stream, String message, Collection<String> candidates) {
        super(message);
        this.flow = flow;
        this.stream = stream;
        this.candidates = List.copyOf(candidates);
    }

    public Flow flow() {
        return flow;
    }

    /** The stream that is at fault. */
    public String stream() {
        return stream;
    }

    /** The streams that may have been meant, if the fault is a slip in its name. */
    public List<String> candidates() {
        return candidates;
    }
}
