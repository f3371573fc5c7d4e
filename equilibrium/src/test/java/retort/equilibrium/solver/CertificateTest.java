package retort.equilibrium.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.equilibrium.solver.Systems.phase;
import static retort.equilibrium.solver.Systems.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;

/** Two isomers of equal c, a trace element, and a solid that is too dear: the answer is half and half, π = −ln 2. */
class CertificateTest {
    private static final double LN2 = Math.log(2);

    private static Certificate judge(double solidCost, double gas, double first, double trace) {
        EquilibriumProblem problem =
                problem("A1 S1e-30", List.of(phase("gas", "A1", "A1", "S1"), phase("solid", "A1")), 0, 0, 0, solidCost);
        return Certificate.of(new Equilibrium(
                problem,
                new double[] {gas, 1 - gas},
                new double[] {first, 1 - first, trace, 1},
                new double[] {-LN2, Math.log(1e-30)},
                new boolean[2]));
    }

    @Test
    void theMinimumIsCertified() {
        Certificate certificate = judge(0, 1, 0.5, 1e-30);
        assertThat(certificate.dualityGap() + certificate.balanceResidual() + certificate.traceResidual())
                .isLessThan(1e-15);
    }

    @Test
    void theGapOfAWrongSplitIsItsExtraFreeEnergy() {
        assertThat(judge(0, 1, 0.25, 1e-30).dualityGap())
                .isCloseTo(0.25 * Math.log(0.25) + 0.75 * Math.log(0.75) + LN2, within(1e-15));
    }

    @Test
    void aPhaseThatShouldBeAbsentOrPresentShowsInTheGap() {
        assertThat(judge(0, 0.9, 0.5, 1e-30).dualityGap()).isCloseTo(0.1 * LN2, within(1e-15));
        assertThat(judge(-1, 1, 0.5, 1e-30).dualityGap()).isCloseTo(1 - LN2, within(1e-15));
    }

    @Test
    void aLostTraceElementShowsOnlyInItsOwnResidual() {
        Certificate certificate = judge(0, 1, 0.5, 0.5e-30);
        assertThat(certificate.balanceResidual()).isLessThan(1e-29);
        assertThat(certificate.traceResidual()).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void negativeAmountsAreNeverCertified() {
        assertThat(judge(0, 1.1, 0.5, 1e-30).dualityGap()).isNaN();
        assertThat(judge(0, 1, 0.5, -1e-30).dualityGap()).isNaN();
    }
}
