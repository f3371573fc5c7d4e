package retort.lp.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import retort.lp.LinearProgram;

/** One model in each spelling. Its numbers are typed here, and the tests restate them. */
final class Samples {
    static final String FIXED = """
            * A comment
            NAME          TANK FARM
            ROWS
             G  ORDER 1
             N  NET COST
             L  ROOM
             E  MIX
             N  TALLY
            COLUMNS
                TANK 1    NET COST         2.5D0   ORDER 1              1
                          ROOM                 2
                B         NET COST           -.5   MIX                 4.
                B         TALLY                1
                C         ORDER 1             +3   MIX                 -1
            RHS
                          ORDER 1             14   NET COST            -7
                          ROOM                30   MIX                  5
            RANGES
                RANGE 1   ROOM                -4   MIX                 -2
            BOUNDS
             UP MAX LVL   TANK 1            1e30
             MI MAX LVL   B
             UP MAX LVL   B                    9
             FX MAX LVL   C                    2
            ENDATA
            """;

    static final String FREE = """
            name farm
            objsense max
            rows
            n cost
            g order
            l room
            columns
            \tx\tcost\t2\torder\t1
            y cost 3 order 1 $ a comment
            x room 2
            rhs
            order 14 room 30
            bounds
            up y 6
            fr x
            endata""";

    static final String LP = """
            \\ A comment
            MAXIMIZE
             value: 3steam + 2.5e0 power - 4 fuel(gas) + 12
               - steam
            Subject To
             boiler: steam + 2 power
               - 3 fuel(gas) < 0
             -steam + power => -15
             R2: -2 <= power - min <= 11
            Bounds
             fuel(gas) <= 14
             -infinity <= min <= 2
             power free
            General
            End
            """;

    private Samples() {}

    static ModelFile read(LpFormat format, String text) throws IOException {
        return format.read(new StringReader(text));
    }

    /** Every number of a program, a line for the objective and for each row and column. */
    static List<String> describe(LinearProgram program) {
        List<String> lines = new ArrayList<>(List.of(program.sense() + " " + program.objectiveConstant()));
        for (int j = 0; j < program.columnCount(); j++) {
            lines.add(program.columnName(j) + " costs " + program.cost(j) + " in " + program.columnLower(j) + " "
                    + program.columnUpper(j));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            int row = i;
            lines.add(program.rowName(i) + " "
                    + IntStream.range(0, program.columnCount())
                            .mapToObj(j -> program.coefficient(row, j))
                            .toList() + " in " + program.rowLower(i) + " " + program.rowUpper(i));
        }
        return lines;
    }
}
