package retort.mixing;

/** One account of how the fluid in a vessel mixes. A model is immutable, so threads can share it. */
public interface MixingModel {
    /**
     * Returns what leaves the vessel at steady state.
     *
     * @throws ReactorException if the kinetics blow up or have no value at a state that the fluid reaches
     * @throws IllegalArgumentException if this model cannot describe the problem
     */
    ReactorResult solve(ReactorProblem problem);
}
