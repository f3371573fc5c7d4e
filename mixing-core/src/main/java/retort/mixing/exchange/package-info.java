/**
 * Interaction by exchange with the mean: (∂/∂α − ∂/∂λ)·c = h·(c̄(λ) − c) + r(c). The profile of c over age α is held on adaptive discontinuous Galerkin elements, and marched down the life expectation λ by an implicit method. Each point mass of the RTD is a cohort that is followed by itself.
 */
@NullMarked
package retort.mixing.exchange;

import org.jspecify.annotations.NullMarked;
