package retort.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static String decode(byte[] bytes) {
        return TextFile.read(new ByteArrayInputStream(bytes), "test", InputFile.MEGABYTE)
                .text();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String encoding, boolean marked) throws IOException {
        // Longer than a buffer, with the first accent late and accents on both sides of a buffer's end.
        String text = "t;c\n".repeat(5000) + "µS é €\n".repeat(5000);
        byte[] saved = ((marked ? "\ufeff" : "") + text.replace("\n", "\r\n")).getBytes(encoding);
        assertThat(decode(saved)).isEqualTo(text);
    }

    @Test
    void oldMacLineEndsAreLineEnds() {
        assertThat(decode("a\r\rb\r".getBytes(UTF_8))).isEqualTo("a\n\nb\n");
    }

    @Test
    void theLimitHoldsAfterUnpacking(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("spaces");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(" ".repeat(3 << 20).getBytes(UTF_8));
        }
        assertThat(TextFile.read(file, 4 * InputFile.MEGABYTE).text()).hasSize(3 << 20);
        assertThatThrownBy(() -> TextFile.read(file, 2 * InputFile.MEGABYTE))
                .hasMessageContainingAll("unpacked", "2 MB");
    }
}
