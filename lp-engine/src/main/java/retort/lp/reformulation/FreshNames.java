package retort.lp.reformulation;

import java.util.function.Predicate;
import retort.lp.LinearProgram;

/** Names for added rows and columns that are not taken yet. */
public final class FreshNames {
    private FreshNames() {}

    public static String column(LinearProgram.Builder program, String wanted) {
        return fresh(wanted, name -> program.columnIndex(name) >= 0);
    }

    public static String row(LinearProgram.Builder program, String wanted) {
        return fresh(wanted, name -> program.rowIndex(name) >= 0);
    }

    private static String fresh(String wanted, Predicate<String> taken) {
        String name = wanted;
        while (taken.test(name)) {
            name += "_";
        }
        return name;
    }
}
