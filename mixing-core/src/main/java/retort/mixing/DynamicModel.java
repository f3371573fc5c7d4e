package retort.mixing;

import java.util.List;

/** A model that can also follow the outlet through time. */
public interface DynamicModel extends MixingModel {
    /**
     * Returns the outlet at the given times, none of them negative. It aims at the problem's tolerance, and its error
     * says how near it came.
     *
     * @throws ReactorException if the kinetics cannot be followed
     * @throws IllegalArgumentException if this model cannot describe the problem
     */
    TimeCourse respond(ReactorProblem problem, Start start, List<Double> times);
}
