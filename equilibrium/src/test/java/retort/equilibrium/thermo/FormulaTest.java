package retort.equilibrium.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @Test
    void countsMayBeFractionalAndBracketsNest() {
        assertThat(Formula.parse("CH1.95")).containsOnly(entry("C", 1.0), entry("H", 1.95));
        assertThat(Formula.parse("Ca5(P(O2)2)3OH"))
                .containsOnly(entry("Ca", 5.0), entry("P", 3.0), entry("O", 13.0), entry("H", 1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "CL2, \"L\" is not",
        "C(H2, not closed",
        "CH2), not opened",
        "C1.2.3, not a number",
        "C0, no atoms",
        "ch4, is not an element"
    })
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text)).hasMessageContaining(cause);
    }
}
