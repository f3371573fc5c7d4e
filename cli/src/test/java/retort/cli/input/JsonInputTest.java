package retort.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest {
    private static String title(byte[] saved) {
        Source source = TextFile.read(new ByteArrayInputStream(saved), "test", InputFile.MEGABYTE);
        return JsonInput.parse(source).fields().get("title").text();
    }

    @Test
    void aMarkdownFenceIsPassedOverAndOneInTextIsKept() {
        assertThat(title("\n```json\n{\"title\": \"```\"}\n```\n".getBytes(UTF_8)))
                .isEqualTo("```");
    }

    @Test
    void oneWesternByteDoesNotSpoilTheUnicodeAfterIt() {
        byte[] saved = "{'title': 'Zo? Nävé €'}".getBytes(UTF_8);
        saved["{'title': 'Zo".length()] = (byte) 0xeb;
        assertThat(title(saved)).isEqualTo("Zoë Nävé €");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rührkessel, größer", "päivämäärää", "reação à 25 °C ± 2", "“été” ————"})
    void westernWordsAreNotTakenForAnotherCodePage(String words) throws IOException {
        assertThat(title(("{'title': '" + words + "'}").getBytes("windows-1252")))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Реактор", "GBK,搅拌反应器的停留时间", "Shift_JIS,撹拌槽の表面反応"})
    void anotherCodePageIsNamedAsTheCauseUnlessOnlyACommentHasIt(String encoding, String words) throws IOException {
        byte[] inTitle = ("{'title': '" + words + "'}").getBytes(encoding);
        assertThatThrownBy(() -> title(inTitle)).hasMessageContaining("save the file as UTF-8");
        assertThat(title(("// " + words + "\n{'title': 'a'}").getBytes(encoding)))
                .isEqualTo("a");
    }
}
