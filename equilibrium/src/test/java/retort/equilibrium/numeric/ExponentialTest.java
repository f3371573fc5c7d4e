package retort.equilibrium.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void itIsWithinThreeUnitsOfStrictMathOverTheWholeRange() {
        double worst = new SplittableRandom(1)
                .doubles(200_000, -750, 709.7)
                .map(x -> Math.abs(Exponential.exp(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(3);
    }

    @Test
    void theSpecialValuesAreExact() {
        assertThat(Exponential.exp(0)).isEqualTo(1);
        assertThat(Exponential.exp(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Exponential.exp(710)).isInfinite();
        assertThat(Exponential.exp(Double.NaN)).isNaN();
    }
}
