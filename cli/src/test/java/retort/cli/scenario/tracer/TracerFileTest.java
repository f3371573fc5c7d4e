package retort.cli.scenario.tracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;

/**
 * Every file holds the readings 0, 3, 5, 5, 4, 2, 1, 0 of Levenspiel's example 11.1, five minutes apart, whose mean is
 * 15 min and whose variance is 47.5 min². A slash between spaces ends a line.
 */
class TracerFileTest {
    @TempDir
    Path folder;

    private Path write(String table) throws IOException {
        return Files.writeString(folder.resolve("run.csv"), table.replace(" / ", "\n"));
    }

    private Run run(String table, String fields, String beside) throws IOException {
        write(table);
        String rtd = "{'type': 'measured', 'file': 'run.csv'" + (fields == null ? "" : ", " + fields) + "}";
        Path scenario = Files.writeString(
                folder.resolve("s.json"), ("{'kind': 'rtd', " + beside + "'rtd': " + rtd + "}").replace('\'', '"'));
        return Run.of("run", scenario, "--json");
    }

    private static void assertTextbook(Run run, double minute) {
        assertThat(run.number("/mean") / minute).isCloseTo(15, within(1e-6));
        assertThat(run.number("/variance") / minute / minute).isCloseTo(47.5, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0,0 / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 |",
                "t (s),c / 0,0 / 300,3 / 600,5 / 900,5 / 1200,4 / 1500,2 / 1800,1 / 2100,0 |",
                "time_h;c / 0;0 / 0,08333333333;3 / 0,1666666667;5 / 0,25;5 / 0,3333333333;4 / 0,4166666667;2 / 0,5;1 / 0,5833333333;0 |",
                "c,Time / 0,0 / 3,5 / 5,10 / 5,15 / 4,20 / 2,25 / 1,30 / 0,35 |",
                "t,c / 35,0 / 30,1 / 25,2 / 20,4 / 15,5 / 10,5 / 5,3 / 0,0 |",
                "No,t,T (°C),Dye / 1,0,9,0 / 2,5,9,3 / 3,10,9,5 / 4,15,9,5 / 5,20,9,4 / 6,25,9,2 / 7,30,9,1 / 8,35,9,0 |",
                "a,b,c / 9,0,0 / 9,3,5 / 9,5,10 / 9,5,15 / 9,4,20 / 9,2,25 / 9,1,30 / 9,0,35 | 'timeColumn': 'C', 'signalColumn': 2",
                "t,c / (5),7 / 0,7 / 5,10 / 10,12 / 15,12 / 20,11 / 25,9 / 30,8 / 35,7 |",
                "t,c / 95,0 / 100,0 / 105,3 / 110,5 / 115,5 / 120,4 / 125,2 / 130,1 / 135,0 | 'injectedAt': 100",
                "t (min),c / 0,0 / 1,0 / 6,3 / 11,5 / 16,5 / 21,4 / 26,2 / 31,1 / 36,0 | 'injectedAt': '60 s'",
                "t,c / 0,0 / Dye added by JB / 2,0 / 7,3 / 12,5 / 17,5 / 22,4 / 27,2 / 32,1 / 37,0 | 'injectedAt': 'dye added'",
                "t,c,note / 0,0, / 2,0,go / 7,3, / 12,5, / 17,5, / 22,4, / 27,2, / 32,1, / 37,0, | 'injectedAt': 'go'",
                "t,c / 23:50:00,0 / 23:55:00,3 / 0:00:00,5 / 0:05:00,5 / 0:10:00,4 / 0:15:00,2 / 0:20:00,1 / 0:25:00,0 |",
                "t,c / 0:25:00,0 / 0:20:00,1 / 0:15:00,2 / 0:10:00,4 / 0:05:00,5 / 0:00:00,5 / 23:55:00,3 / 23:50:00,0 |",
                "0 0D+00 / 5 0.3D+01 / 10 5D+00 / 15 50D-01 / 20 4 / 25 2 / 30 1 / 35 0 |",
                "TOA5,site / TIMESTAMP,RECORD,EC / TS,RN,mS/cm / ,,Avg / 9:00:00,1,0 / 9:05:00,2,3 / 9:10:00,3,5 / 9:15:00,4,5 / 9:20:00,5,4 / 9:25:00,6,2 / 9:30:00,7,1 / 9:35:00,8,0 |",
                "t,c / 11:40 PM,0 / 11:50 PM,0 / 11:55 PM,3 / 12:00 AM,5 / 12:05 AM,5 / 12:10 AM,4 / 12:15 AM,2 / 12:20 AM,1 / 12:25 AM,0 | 'injectedAt': '23:50'",
                "t,c / 0:00,0 / 5:00,3 / 10:00,5 / 15:00,5 / 20:00,4 / 25:00,2 / 30:00,1 / 35:00,0 | 'timeUnit': 's'",
                "t,c / 40:00,0 / 45:00,3 / 50:00,5 / 55:00,5 / 1:00:00,4 / 1:05:00,2 / 1:10:00,1 / 1:15:00,0 |",
                "3/1/24 23:50 0 / 3/1/24 23:55 3 / 3/2/24 0:00 5 / 3/2/24 0:05 5 / 3/2/24 0:10 4 / 3/2/24 0:15 2 / 3/2/24 0:20 1 / 3/2/24 0:25 0 |",
                "1.3.2024 23:55;0 / 2.3.2024 0:00;3 / 2.3.2024 0:05;5 / 2.3.2024 0:10;5 / 2.3.2024 0:15;4 / 2.3.2024 0:20;2 / 2.3.2024 0:25;1 / 2.3.2024 0:30;0 |",
                "t,c / 0.5,0 / 0.503472222222,3 / 0.506944444444,5 / 0.510416666667,5 / 0.513888888889,4 / 0.517361111111,2 / 0.520833333333,1 / 0.524305555556,0 | 'timeUnit': 'day', 'injectedAt': '12:00:00'"
            })
    void everyWayToWriteTheTimesGivesTheTextbookMoments(String table, String fields) throws IOException {
        Run run = run(table, fields, "'units': {'time': 'min'}, ");
        assertTextbook(run, 1);
        assertThat(run.json().get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,c / 0,0 / 2,n/a / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 / 40, | 2 rows have no reading in \"c\" (lines 3, 11)",
                "t,c / 0,0 / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 / Total,20 | but no time (line 10)",
                "t,c / 0,0 / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 / 140,20 | the totals of the columns (line 10)",
                "t,c / 0,0 / 2,-9999 / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 | a code for no reading, such as -9999 (line 3)",
                "t,c / 0,0 / 5,2 / 5,4 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 | the same time as the row before (line 4)",
                "t,c / 9:00,0 / 9:05,3 / 9:10,5 / 9:15,5 / 9:20,4 / 9:25,2 / 9:30,1 / 9:35,0 | read as times of day",
                "t,c / 9:00:00, / 9:05:00,3 / 9:10:00,5 / 9:15:00,5 / 9:20:00,4 / 9:25:00,2 / 9:30:00,1 / 9:35:00,0 | 1 row has no reading",
                "t,c / 0,0 / dye added / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0 | has the note \"dye added\" on line 3"
            })
    void nothingIsLeftOutOrAssumedWithoutAWord(String table, String warning) throws IOException {
        Run run = run(table, null, "'units': {'time': 'min'}, ");
        assertTextbook(run, 1);
        assertThat(run.err()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t,c / 0,0 / 55,3 / 48,5 / 60,0 | | run.csv:4:1: time must increase, but 48 comes after 55 on line 3",
                "t,c / 0,0 / 5,3 / 10,<0.1 / 15,2 / 20,0 | | run.csv:4:4: the reading must be a number",
                "t,c / 0,0 / 5,3 / 1O:,4 / 15,2 / 20,0 | | run.csv:4:1: the time must be a number",
                "t,c / 0,4 / 5,4 / 10,4 | | run.csv: in \"c\", the signal shows no tracer",
                "t,c / 0,0 / 5,3 / 10,4 / 15,4 | | say \"input\": \"step\"",
                "t,c / 0,0 / 5,3 / 10,1 / 15,0 | 'input': 'step' | say \"input\": \"pulse\"",
                "t,c / 0:00,0 / 0:05,3 / 0:10,0 | | \"timeUnit\": \"s\" reads them as minutes and seconds",
                "t;c / 0;5 / 1;990 / 2;1.002 / 3;5 | | say which with \"decimal\"",
                "No,t,x,y / 1,0,0,0 / 2,5,3,3 / 3,9,0,0 | | could be \"x\" or \"y\"; say which with \"signalColumn\"",
                "t,Dye / 0,0 / 5,3 / 9,0 | 'signalColumn': 'Dey' | did you mean \"Dye\"",
                "t,c / 0,0 / pump on / 5,3 / pump off / 9,0 / 12,0 | 'injectedAt': 'pump' | lines 3 and 5",
                "t,c / 0,0 / 5,3 / 9,0 | 'injectedAt': 100 | at least 3 readings are needed from the injection on",
                "t,c / 0,0 / 5,3 / 9,0 | 'volume': 4 | needs \"flow\"",
                "t,c (mV) / 0,0 / 5,3 / 9,0 | 'flow': '1 L/min', 'dose': '1 mol' | Give \"calibration\"",
                "t,0,5,10,15,20,25 / c,0,3,5,4,1,0 | | transpose it",
                "when,c / noon,0 / one,3 / two,0 | | \"when\" holds neither numbers nor times",
                "t / 0 / 5 / 9 | | no column of numbers for the readings"
            })
    void badInputIsRefusedWithItsPlaceAndCause(String table, String fields, String message) throws IOException {
        run(table, fields, "'units': {'time': 'min'}, ").assertRefused(message);
    }

    @Test
    void withoutUnitsTheFilesNumbersStand() throws IOException {
        String table = "t (h),c / 0,0 / 5,3 / 10,5 / 15,5 / 20,4 / 25,2 / 30,1 / 35,0";
        Run run = run(table, null, "");
        assertTextbook(run, 1);
        assertThat(run.json().at("/units/time").asString()).isEqualTo("h");
        run(table, null, "'times': ['5 min'], ").assertRefused("units");
    }

    @Test
    void aFileRunsWithNoScenarioAndSaysHowItWasRead() throws IOException {
        Path file = write("Zeit [min];c / 0;0,0 / 5;3,0 / 10;5,0 / 15;5,0 / 20;4,0 / 25;2,0 / 30;1,0 / 35;0,0");
        assertTextbook(Run.of("run", file, "--json", "--set", "units.time=s"), 60);
        assertThat(Run.of("run", file).out().replace('\n', ' '))
                .contains(
                        "separated by semicolons, with decimal commas",
                        "Treated as a pulse",
                        "tanks-in-series",
                        "Morrill");
        write("t,c / 0,2 / 1,3 / 2,4 / 3,4 / 4,4");
        Run step = Run.of("run", file, "--json");
        assertThat(step.json().at("/tracer/input").asString()).isEqualTo("step");
    }
}
