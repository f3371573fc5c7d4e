package retort.equilibrium.method;

import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumResult;

/** The largest figures that a certificate may show for a method's answer to be called solved. */
record Tolerance(double balanceResidual, double dualityGap, double traceResidual) {
    boolean accepts(Certificate certificate) {
        return multiple(certificate) <= 1;
    }

    /** The certificate's worst figure, as a multiple of what is allowed. */
    double multiple(Certificate certificate) {
        return Math.max(
                certificate.dualityGap() / dualityGap,
                Math.max(certificate.balanceResidual() / balanceResidual, certificate.traceResidual() / traceResidual));
    }

    EquilibriumResult judge(Equilibrium answer, int iterations) {
        Certificate certificate = Certificate.of(answer);
        return accepts(certificate)
                ? new EquilibriumResult.Solved(answer, certificate, iterations)
                : new EquilibriumResult.Unconverged(answer, certificate, iterations);
    }
}
