package retort.mixing.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class IntegratorTest {
    private interface Field {
        void write(double t, double[] y, double[] out);
    }

    private record Equations(int size, Field f, Field dfdy) implements OdeSystem {
        @Override
        public void derivative(double t, double[] y, double[] dydt) {
            f.write(t, y, dydt);
        }

        @Override
        public void jacobian(double t, double[] y, double[] jacobian) {
            dfdy.write(t, y, jacobian);
        }

        @Override
        public void errorScale(double t, double[] y, double[] allowed) {
            for (int i = 0; i < size; i++) {
                allowed[i] = 1e-12 + 1e-10 * Math.abs(y[i]);
            }
        }
    }

    /** Prothero and Robinson's y′ = −k(y − sin t) + cos t, whose solution from 0 is sin t at any stiffness. */
    private static Equations drawnToSine(double k) {
        return new Equations(
                1, (t, y, f) -> f[0] = -k * (y[0] - Math.sin(t)) + Math.cos(t), (t, y, dfdy) -> dfdy[0] = -k);
    }

    @Test
    void workDoesNotGrowWithStiffness() {
        for (double k = 1; k <= 1e12; k *= 100) {
            Integrator integrator = new Integrator(drawnToSine(k));
            double[] y = {0};
            integrator.advance(0, 10, y);
            assertThat(y[0]).as("k = %s", k).isCloseTo(Math.sin(10), within(1e-9));
            assertThat(integrator.attempts()).as("k = %s", k).isLessThan(1500);
        }
    }

    @Test
    void denseOutputIsAsGoodAsTheSteps() {
        for (double k : new double[] {1, 300}) {
            Trajectory trajectory = new Trajectory(1);
            double[] y = {0};
            new Integrator(drawnToSine(k)).advance(0, 10, y, trajectory);
            for (double t = 0; t <= 10; t += 0.0137) {
                trajectory.value(t, y);
                assertThat(y[0]).isCloseTo(Math.sin(t), within(2e-9));
            }
        }
    }

    @Test
    void robertsonsKineticsMatchThePublishedSolution() {
        Field rates = (t, y, f) -> {
            f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
            f[2] = 3e7 * y[1] * y[1];
            f[1] = -f[0] - f[2];
        };
        Field jacobian = (t, y, dfdy) -> {
            double[] rows = {
                -0.04, 1e4 * y[2], 1e4 * y[1], 0.04, -1e4 * y[2] - 6e7 * y[1], -1e4 * y[1], 0, 6e7 * y[1], 0
            };
            System.arraycopy(rows, 0, dfdy, 0, 9);
        };
        Integrator integrator = new Integrator(new Equations(3, rates, jacobian));
        double[] y = {1, 0, 0};
        integrator.advance(0, 1e11, y);
        // The reference solution of problem ROBER in the Test Set for IVP Solvers (Mazzia and Magherini).
        assertThat(y[0]).isCloseTo(0.2083340149701255e-7, within(1e-12));
        assertThat(y[2]).isCloseTo(0.9999999791665050, within(1e-10));
        assertThat(integrator.attempts()).isLessThan(1500);
    }

    @Test
    void anExhaustedReactantOfOrderZeroReturnsWhenItsSupplyExceedsTheRate() {
        // y′ = t − min(1, y/ε): y runs out at t = 1 − √½, stays out until t = 1, and is (t − 1)²/2 afterwards.
        double layer = 1e-11;
        Integrator integrator = new Integrator(new Equations(
                1,
                (t, y, f) -> f[0] = t - Math.min(1, y[0] / layer),
                (t, y, dfdy) -> dfdy[0] = y[0] < layer ? -1 / layer : 0));
        double[] y = {0.25};
        integrator.advance(0, 3, y);
        assertThat(y[0]).isCloseTo(2, within(1e-9));
        assertThat(integrator.attempts()).isLessThan(1000);
    }

    @Test
    void aBlowUpIsReported() {
        Integrator integrator =
                new Integrator(new Equations(1, (t, y, f) -> f[0] = y[0] * y[0], (t, y, dfdy) -> dfdy[0] = 2 * y[0]));
        assertThatThrownBy(() -> integrator.advance(0, 2, new double[] {1}))
                .isInstanceOf(IntegrationException.class)
                .hasMessageContaining("without bound");
    }
}
