package retort.equilibrium.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @Test
    void countsMayBeFractionalAndBracketsNest() {
        assertThat(Formula.parse("CH1.95")).containsOnly(entry("C", 1.0), entry("H", 1.95));
        assertThat(Formula.parse("Ca5(P(O2)2)3OH"))
                .containsOnly(entry("Ca", 5.0), entry("P", 3.0), entry("O", 13.0), entry("H", 1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CuSO4·5H2O", "CuSO₄ • 5 H₂O", "CuSO4*5H2O", "[Cu(H2O)4]SO4·H2O", "CuSO4*4.5H2O*0.5H2O"})
    void hydratesReadAsTheyAreWritten(String text) {
        assertThat(Formula.parse(text))
                .containsOnly(entry("Cu", 1.0), entry("S", 1.0), entry("O", 9.0), entry("H", 10.0));
    }

    @ParameterizedTest
    @CsvSource({
        "CL2, \"L\" is not",
        "C(H2, not closed",
        "CH2), not opened",
        "C1.2.3, not a number",
        "C0, no atoms",
        "C02, letter O",
        "CaCl2.2H2O, join two parts",
        "Al2O3.2SiO2, join two parts",
        "ch4, is not an element"
    })
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text)).hasMessageContaining(cause);
    }
}
