package retort.bench.plan;

import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import retort.cli.catalog.Documents;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.lp.LinearScenario;
import retort.lp.LinearProgram;

/** Prints the CPU time from each parsed plan to its program, in all and per coefficient. */
public final class BuildTimes {
    private static final int ROUNDS = 12;

    private BuildTimes() {}

    public static void main(String[] files) {
        List<Document> plans = Arrays.stream(files)
                .map(file -> Documents.open(file, InputStream.nullInputStream()))
                .toList();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long[] least = new long[plans.size()];
        Arrays.fill(least, Long.MAX_VALUE);
        // The sizes alternate, so that all of them meet the same compiled code.
        for (int round = 0; round < ROUNDS; round++) {
            for (int k = 0; k < least.length; k++) {
                long start = clock.getCurrentThreadCpuTime();
                build(plans.get(k));
                least[k] = Math.min(least[k], clock.getCurrentThreadCpuTime() - start);
            }
        }
        System.out.println("    rows  columns  coefficients  build (ms)  per coefficient (ns)");
        for (int k = 0; k < least.length; k++) {
            LinearProgram program = build(plans.get(k));
            System.out.printf(
                    Locale.ROOT,
                    "%8d %8d %13d %11.1f %21d%n",
                    program.rowCount(),
                    program.columnCount(),
                    program.nonzeroCount(),
                    least[k] / 1e6,
                    least[k] / program.nonzeroCount());
        }
    }

    private static LinearProgram build(Document plan) {
        return ((LinearScenario) plan.read(new Workspace(1))).program();
    }
}
