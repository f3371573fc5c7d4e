/**
 * The solver of an {@link retort.equilibrium.EquilibriumProblem}, and the choice of its method. Every answer is judged
 * by its certificate before it is called solved.
 */
@NullMarked
package retort.equilibrium.solver;

import org.jspecify.annotations.NullMarked;
