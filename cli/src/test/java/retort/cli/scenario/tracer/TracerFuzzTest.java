package retort.cli.scenario.tracer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

/** However a file is damaged, it gives a proper distribution, or a refusal that names it. */
class TracerFuzzTest {
    private static final int ROUNDS = 90 * Integer.getInteger("fuzz.scale", 1);
    private static final List<String> TABLES = List.of(
            "Run 7\nt (min),c (mg/L)\n-5,0.1\n0,0.1\n5,3.1\npump checked\n10,5.1\n15,5.1\n20,4.1\n25,2.1\n30,1.1\n35,0.1\n",
            "Date;Time;c\r\n1.3.24;23:58:00;1,5\r\n1.3.24;23:59:00;2,5\r\n2.3.24;00:00:00;4,25\r\n2.3.24;00:01:00;4,5\r\n2.3.24;00:02:00;4,5\r\n",
            "# t c\n0 112\n5 95.8\n10 82.2\n20 60.9\n40 34.5\n70 15.7\n150 2.55\n200 0.9\n");
    private static final List<String> PIECES = List.of(
            "",
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            ":",
            "-",
            ".",
            "0",
            "9",
            "e",
            "e-320",
            "e55",
            "e999",
            "NaN",
            "\0",
            "\u00ff",
            "(",
            ")",
            "<",
            "99999999999");

    private final Random random = new Random(4);

    @TempDir
    Path folder;

    private String mutated(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && changed.length() > 0; edits--) {
            int from = random.nextInt(changed.length());
            int to = Math.min(changed.length(), from + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
            String piece = random.nextInt(8) == 0
                    ? changed.substring(from, to).repeat(2)
                    : PIECES.get(random.nextInt(PIECES.size()));
            changed.replace(from, to, piece);
        }
        return changed.toString();
    }

    private void assertHandled(byte[] content, String fit) throws IOException {
        Path file = Files.write(folder.resolve("run.dat"), content);
        Run run = Run.of("run", file, "--json", "--set", "fit=" + fit, "--set", "times=[1]");
        String story = run.err() + (content.length < 1000 ? new String(content, ISO_8859_1) : "");
        assertThat(run.err()).as(story).doesNotContain("Exception", "\tat ");
        if (run.exit() == 2) {
            assertThat(run.err()).as(story).contains("run.dat");
        } else {
            assertThat(run.exit()).as(story).isIn(0, 4);
            assertThat(run.out()).as(story).isNotEmpty();
            assertThat(run.json().at("/mean").asDouble(-1)).as(story).isPositive();
            assertThat(run.json().at("/curve/0/F").asDouble(-1)).as(story).isBetween(0.0, 1.0);
        }
    }

    @Test
    void damagedText() throws IOException {
        for (int i = 0; i < 3 * ROUNDS; i++) {
            assertHandled(mutated(TABLES.get(i % TABLES.size())).getBytes(ISO_8859_1), i % 10 == 0 ? "all" : "[]");
        }
    }

    @Test
    void damagedWorkbooks() throws IOException {
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(clean, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "dye");
            for (int i = 0; i < 8; i++) {
                sheet.value(1 + i, 0, i / 1440.0);
                sheet.style(1 + i, 0).format("h:mm:ss").set();
                sheet.value(1 + i, 1, i * (7 - i));
            }
        }
        Path file = Files.write(folder.resolve("clean.xlsx"), clean.toByteArray());
        // The readings are symmetric about three and a half minutes.
        assertThat(Run.of("run", file, "--json").number("/mean")).isBetween(209.999, 210.001);
        for (int i = 0; i < ROUNDS / 3; i++) {
            assertHandled(mutated(clean.toString(ISO_8859_1)).getBytes(ISO_8859_1), "[]");
            assertHandled(withDamagedPart(file), "[]");
        }
    }

    private byte[] withDamagedPart(Path workbook) throws IOException {
        String victim = List.of("sheet1.xml", "sheet1.xml", "workbook.xml", "styles.xml", "sharedStrings.xml")
                .get(random.nextInt(5));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(workbook.toFile());
                ZipOutputStream out = new ZipOutputStream(damaged)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String part = new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(victim) ? mutated(part) : part).getBytes(ISO_8859_1));
            }
        }
        return damaged.toByteArray();
    }
}
