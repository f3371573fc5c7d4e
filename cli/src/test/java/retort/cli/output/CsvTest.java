package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CsvTest {
    private static String line(Object... cells) {
        TextBuffer text = new TextBuffer(4);
        Csv.row(Arrays.asList(cells), text);
        return text.toString();
    }

    @Test
    void quotesAsRfc4180Says() {
        assertThat(line("a,b", "say \"x\"", "two\nlines", null, "é"))
                .isEqualTo("\"a,b\",\"say \"\"x\"\"\",\"two\nlines\",,é\n");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() {
        assertThat(line("=CMD()", "+1", "-A", "@x", " =1", -1.5)).isEqualTo("'=CMD(),'+1,'-A,'@x,' =1,-1.5\n");
    }

    @Test
    void numbersHaveTheFewestDigitsOnEveryJdk() {
        // Java 17's Double.toString gives 1.9999999999999998E23 for 2e23.
        assertThat(line(2e23, 0.1, 3.0, -0.0, Double.NaN, 7)).isEqualTo("2.0E23,0.1,3,0,,7\n");
    }

    @Property(tries = 500, seed = "1968")
    void everyNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value));
        assertThat(Double.parseDouble(line(value))).isEqualTo(value);
    }
}
