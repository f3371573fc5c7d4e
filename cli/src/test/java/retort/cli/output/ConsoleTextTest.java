package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

class ConsoleTextTest {
    @Test
    void numbersLineUpOnTheirPoints() {
        Table table = new Table("t", "Outlet")
                .columns("model", "A")
                .row("pfr", 12.5)
                .row("cstr", 0.3819660113)
                .row("none", Double.NaN);
        assertThat(ConsoleText.of("Title", new Presentation().add(table).answer("It matters.")))
                .isEqualTo("""
                        Title

                        Outlet
                          model         A
                          -----  --------
                          pfr    12.500
                          cstr    0.38197
                          none

                        It matters.
                        """);
    }

    @Test
    void aWideTableFoldsWithoutLosingAColumn() {
        Table table = new Table("t", "").columns("model");
        Object[] row = new Object[31];
        row[0] = "pfr";
        for (int i = 1; i < row.length; i++) {
            table.columns("outlet of S" + i);
            row[i] = 1000 + i;
        }
        String text = ConsoleText.of("", new Presentation().add(table.row(row)));
        assertThat(text.lines()).allMatch(line -> line.length() <= 120);
        assertThat(text).contains("1001", "1015", "1030", "S30");
    }

    @Test
    void aLongTableSaysHowMuchIsLeftOut() {
        Table table = new Table("t", "").columns("x");
        for (int i = 0; i < 1040; i++) {
            table.row(i);
        }
        assertThat(ConsoleText.of("", new Presentation().add(table))).contains("1,000 more rows");
    }

    @Test
    void aPlainRunDoesNotPayForDetails() {
        Presentation presentation = new Presentation().answer("Done.").details(more -> {
            throw new AssertionError("the details were computed");
        });
        assertThat(ConsoleText.of("", presentation)).isEqualTo("Done.\n");
    }

    @Test
    void usersTextCannotCommandTheTerminal() {
        assertThat(ConsoleText.of("a\u001b[2Jb", new Presentation())).isEqualTo("a [2Jb\n");
    }
}
