/** The methods that find the least free energy. Every answer is judged by its certificate before it is called solved. */
@NullMarked
package retort.equilibrium.solver;

import org.jspecify.annotations.NullMarked;
