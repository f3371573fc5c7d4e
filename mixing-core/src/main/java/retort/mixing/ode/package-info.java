/**
 * Initial-value problems y′ = f(t, y). An {@link retort.mixing.ode.Integrator} moves between an explicit and an implicit
 * method as stiffness comes and goes, and allocates nothing while it steps.
 */
@NullMarked
package retort.mixing.ode;

import org.jspecify.annotations.NullMarked;
