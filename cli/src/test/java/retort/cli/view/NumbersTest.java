package retort.cli.view;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.25, 4, 0.25, 0.2500",
        "0.99996, 4, 1, 1.000",
        "701823.43, 4, 701823, 701823",
        "-2.5e-9, 3, -2.5e-9, -2.50e-9",
        "123456789, 4, 1.235e8, 1.235e8",
        "0.000123456, 3, 0.000123, 0.000123",
        "-0.0, 3, 0, 0",
        "Infinity, 3, infinite, infinite"
    })
    void roundsToSignificantDigits(double value, int digits, String brief, String significant) {
        assertThat(Numbers.brief(value, digits)).isEqualTo(brief);
        assertThat(Numbers.significant(value, digits)).isEqualTo(significant);
    }

    @Property(tries = 200, seed = "1968")
    void roundingLosesAtMostHalfOfTheLastDigit(
            @ForAll @DoubleRange(min = -300, max = 300) double power, @ForAll @IntRange(min = 1, max = 12) int digits) {
        double value = Math.pow(10, power);
        double shown = Double.parseDouble(Numbers.significant(value, digits));
        assertThat(Math.abs(shown / value - 1)).isLessThan(0.501 * Math.pow(10, 1 - digits));
    }

    @Test
    void countsSetOffThousands() {
        assertThat(Numbers.count(1, "point")).isEqualTo("1 point");
        assertThat(Numbers.count(1_234_567, "point")).isEqualTo("1,234,567 points");
    }
}
