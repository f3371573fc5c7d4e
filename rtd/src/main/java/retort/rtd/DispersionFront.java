package retort.rtd;

import retort.rtd.numerics.ErfcIntegrals;

/**
 * The variables in which both dispersion models are written, at one θ = t/τ &gt; 0.
 *
 * @param b √Pe/2
 * @param root √θ
 * @param y b(1 − θ)/√θ, the distance of the front from the outlet
 * @param gauss exp(−y²)
 */
record DispersionFront(double b, double root, double y, double gauss) {
    static DispersionFront at(double peclet, double theta) {
        double b = Math.sqrt(peclet) / 2;
        // Clamped so that t = 0 and t = ∞ give the limits, and not 0·∞.
        double clamped = Math.min(Math.max(theta, 1e-200), 1e200);
        double root = Math.sqrt(clamped);
        double y = b * (1 - clamped) / root;
        return new DispersionFront(b, root, y, Math.exp(-y * y));
    }

    /** The scaled integrals of erfc at b(1 + θ)/√θ, the distance of the front's mirror image. */
    ErfcIntegrals image() {
        return ErfcIntegrals.at(b * (root + 1 / root));
    }
}
