/**
 * Micromixing models: what leaves a vessel of any RTD, for each account of how early its fluid mixes.
 *
 * <p>c is the state of the fluid, r(c) its net rate, c₀ the feed and b(α) the batch solution. α is age, λ is life
 * expectation, and W is the RTD's washout function. Every equation here is integrated by parts until it needs W alone,
 * which is bounded and monotone. So point masses, infinite densities and narrow peaks need no code of their own.
 */
@NullMarked
package retort.mixing.micromixing;

import org.jspecify.annotations.NullMarked;
