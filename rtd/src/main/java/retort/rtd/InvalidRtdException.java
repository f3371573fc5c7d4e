package retort.rtd;

/** A description from which no residence time distribution can be built. */
public final class InvalidRtdException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String parameter;
    private final int index;
    private final String problem;

    /** A fault in a parameter as a whole. */
    public InvalidRtdException(String parameter, String problem) {
        this(parameter, -1, problem);
    }

    /** A fault in one item of a list of tanks, flows, branches or readings. */
    public InvalidRtdException(String parameter, int index, String problem) {
        super(parameter + (index < 0 ? "" : "[" + index + "]") + ": " + problem);
        this.parameter = parameter;
        this.index = index;
        this.problem = problem;
    }

    /** The parameter at fault, such as {@code tau}, {@code flows} or {@code signal}. */
    public String parameter() {
        return parameter;
    }

    /** The position of the faulty item within the parameter, from 0; −1 if the fault is not one item's. */
    public int index() {
        return index;
    }

    /** What is wrong, without the parameter's name: "must be greater than 0, but is -3". */
    public String problem() {
        return problem;
    }
}
