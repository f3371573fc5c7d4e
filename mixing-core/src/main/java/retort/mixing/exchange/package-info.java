/**
 * Interaction by exchange with the mean: (∂/∂α − ∂/∂λ)·c = h·(c̄(λ) − c) + r(c). The profile of c over age α is held on
 * adaptive discontinuous Galerkin elements, and marched down the life expectation λ by an implicit method. Each point
 * mass of the RTD is a cohort that is followed by itself. Where that cannot resolve a front, all of the RTD is cut into
 * cohorts.
 */
@NullMarked
package retort.mixing.exchange;

import org.jspecify.annotations.NullMarked;
