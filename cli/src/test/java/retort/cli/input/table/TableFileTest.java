package retort.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.input.InputException;

class TableFileTest {
    @TempDir
    Path folder;

    private Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("table.dat"), content);
    }

    private TableFile open(String text, String... expected) throws IOException {
        return TableFile.open(write(text.getBytes(UTF_8)), expected);
    }

    private static List<Double> numbers(TableFile table, int... columns) {
        List<Double> numbers = new ArrayList<>();
        table.forEach(row -> {
            for (int column : columns) {
                numbers.add(table.number(row, column));
            }
        });
        return numbers;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t (s),c\n0,0.5\n990,1.25\n1002,-3\n",
                "t (s);c\r\n0;0,5\r\n990;1,25\r\n1.002;-3\r\n;\r\n",
                "\"t (s)\",\"c\"\n\"0\",\"0,5\"\n\"990\",\"1,25\"\n\"1 002\",\"−3\"",
                "t [s]\tc\n0\t5e-1\n\n990\t1.25\n1,002\t-3\n",
                "# t (s) c\n   0   0,5\n 990  1,25\n1002    -3\n",
                "Run 7, north basin\nFlow,12.5\n\nt (s), c,\n0, 0.5,\n990, 1.25,\n1002, -3,\n",
                "sep=;\nT;C\ns;mg/L\n0;0.5\n990;1.25\n1002;-3\n",
                "Logger,Probe\nt,c\n0 s,0.5 mV\n990 s,1.25 mV\n1002 s,-3 mV\n",
                "```csv\nt（s）|c\n０|0.5\n990|1.25\n1002|-3\n```\n"
            })
    void everyOrdinaryLayoutGivesTheSameTable(String text) throws IOException {
        TableFile table = open(text);
        int time = table.requireColumn("t");
        assertThat(numbers(table, time, table.requireColumn("c"))).containsExactly(0., 0.5, 990., 1.25, 1002., -3.);
        assertThat(table.unit(time)).isEqualTo("s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void headingsSurviveEveryEncoding(String encoding) throws IOException {
        TableFile table =
                TableFile.open(write("Zeit;Leitfähigkeit [µS/cm]\n0;1,5\n".getBytes(Charset.forName(encoding))));
        assertThat(numbers(table, table.requireColumn("leitfähigkeit (uS/cm)"))).containsExactly(1.5);
    }

    @ParameterizedTest
    @ValueSource(chars = {'.', ','})
    void aLongColumnIsReadToTheLastBitAsJavaReadsIt(char mark) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("t;c\n");
        List<Double> expected = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            String cell = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(16))
                    .toPlainString();
            expected.add(Double.parseDouble(cell));
            text.append(i).append(';').append(cell.replace('.', mark)).append('\n');
        }
        assertThat(numbers(open(text.toString()), 1)).isEqualTo(expected);
    }

    @Test
    void aTableWithoutHeadingsLosesNoRow() throws IOException {
        TableFile table = open("Test\n0 1\n2 3\n4 5\n");
        assertThat(table.hasHeadings()).isFalse();
        assertThat(numbers(table, 0, 1)).containsExactly(0., 1., 2., 3., 4., 5.);
    }

    @Test
    void expectedNamesFindTheHeadingsOfATableOfWords() throws IOException {
        TableFile table = open("Site,North\nRows,2\nName,Volume (L)\na,\"1,5\"\nb,2 m^3\n", "name", "volume");
        List<String> volumes = new ArrayList<>();
        table.forEach(row ->
                volumes.add(table.quantity(row, table.requireColumn("volume")).text()));
        assertThat(volumes).containsExactly("1.5 L", "2.0 m^3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t\\tc\\n0\\t990\\n1\\t1,002\\n2\\t5 | table.dat:3:3: \"1,002\" is ambiguous",
                "t,c\\n0,0\\n0,5,1,25\\n1,2 | table.dat:3:5: has more numbers than there are headings",
                "t,c\\n0,0\\n\"pump off\\n1,2\\n2,3 | table.dat:3: a quotation mark",
                "t,c\\n0,0\\n\"pump off\\n1,2\\npump on\"\\n2,3 | table.dat:3: a quotation mark",
                "t,Conc\\n0,0 | has no column \"c\"",
                "t,c (mV),c (%)\\n0,0,0 | could be column 2 or 3",
                "t (s),c\\nmin,mV\\n0,0\\n1,2 | table.dat:2:1: the unit is \"min\" here, but \"s\" in the heading",
                "\\n,,\\n | is empty"
            })
    void whatCannotBeReadIsRefusedWithItsPlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> {
                    TableFile table = open(text.replace("\\n", "\n").replace("\\t", "\t"));
                    numbers(table, table.requireColumn("c"));
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,volume (L)\\n-,-  | L",
                "name,volume (L)\\n,litres | L",
                "name,volume (m3)\\nunit,[m³] | m3",
                "name,volume (gal)\\n,gal | gal",
                "name,volume\\n,(L) | L"
            })
    void aRowOfUnitsMayRepeatThoseOfTheHeadings(String head, String unit) throws IOException {
        TableFile table = open(head.replace("\\n", "\n") + "\na,20\nb,10\n", "name", "volume");
        assertThat(numbers(table, table.requireColumn("volume"))).containsExactly(20., 10.);
        assertThat(table.unit(1)).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Total,35,9           | 3 | line 5 holds the totals",
                "SUM:,35,             | 3 | line 5 holds the totals",
                "Total,35,9\\nMean,11.7,3 | 3 | line 6 holds the means",
                ",35,9                | 3 | line 5 holds the totals",
                "Average,8,1          | 4 | is taken as data",
                "d,35,9               | 4 |"
            })
    void closingTotalsAreLeftOutWithAWarning(String end, int records, String warning) throws IOException {
        TableFile table = open("name,x,y\na,20,2\nb,10,3\nc,5,4\n" + end.replace("\\n", "\n"));
        List<Row> rows = new ArrayList<>();
        String warnings = String.join(" ", table.forEachRecord(rows::add));
        assertThat(rows).hasSize(records);
        assertThat(warnings).matches(warning == null ? "" : ".*" + warning + ".*");
    }

    @Test
    void aWorkbookIsKnownByItsContent() throws IOException {
        Path path = folder.resolve("logger.csv");
        try (OutputStream out = Files.newOutputStream(path);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("cover").value(0, 0, "Exported from the logger");
            Worksheet sheet = book.newWorksheet("data");
            sheet.value(0, 0, "Tracer test");
            sheet.value(2, 0, "when");
            sheet.value(2, 1, "c");
            for (int i = 0; i < 2; i++) {
                sheet.value(3 + i, 0, LocalDateTime.of(2024, 3, 14, 23, 59, 59).plusSeconds(i));
                sheet.style(3 + i, 0).format("yyyy-mm-dd hh:mm:ss").set();
                sheet.value(3 + i, 1, i == 0 ? 990 : 1.002);
            }
        }
        TableFile table = TableFile.open(path);
        assertThat(numbers(table, table.requireColumn("c"))).containsExactly(990., 1.002);
        List<String> stamps = new ArrayList<>();
        table.forEach(row -> stamps.add(row.line() + " " + row.cell(0)));
        assertThat(stamps).containsExactly("4 2024-03-14T23:59:59", "5 2024-03-15T00:00:00");
        assertThat(table.format()).contains("sheet \"data\"");
    }

    private void openSheet(String xml) throws IOException {
        Path path = folder.resolve("sheet.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(xml.getBytes(UTF_8));
        }
        TableFile.open(path);
    }

    @Test
    void filesPastTheLimitsAreRefused() throws IOException {
        assertThatThrownBy(() -> open("1,".repeat(2000))).hasMessageContaining("1000 columns");
        assertThatThrownBy(() -> open("t,c\n" + "7".repeat(100_000))).hasMessageContaining("too long");
        assertThatThrownBy(() -> open("t,c\n" + ("x".repeat(999) + ",").repeat(99)))
                .hasMessageContaining("too long");
        assertThatThrownBy(() -> open("1\n".repeat(2_000_001))).hasMessageContaining("2000000 rows");
        assertThatThrownBy(() -> open("\n".repeat(6_000_001))).hasMessageContaining("2000000 rows");
        assertThatThrownBy(() -> openSheet("<row></row>".repeat(2_000_001))).hasMessageContaining("2000000 rows");
        assertThatThrownBy(() -> openSheet("<row><c><v>" + "7".repeat(1 << 20))).hasMessageContaining("too long");
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[25 << 20]);
        }
        assertThatThrownBy(() -> TableFile.open(bomb)).hasMessageContaining("too large once unpacked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // 14 March 2024 is day 19,796 of the Unix epoch.
                "2024-03-14T01:02:03.5Z | 19796 | 3723.5",
                "2024/03/14 03:02:03+02:00 | 19796 | 3723",
                "14.03.2024 01:02:03,25 | 19796 | 3723.25",
                "14 Mar 24 1:02 PM | 19796 | 46920",
                "14-March-2024 12:02:03 am | 19796 | 123",
                "62:03.5 | NaN | 3723.5"
            })
    void stampsAreReadInTheirUsualSpellings(String text, double day, double seconds) {
        Stamp stamp = Stamp.of(text);
        assertThat(new double[] {stamp.dayFirst(), stamp.seconds()}).containsExactly(day, seconds);
    }
}
