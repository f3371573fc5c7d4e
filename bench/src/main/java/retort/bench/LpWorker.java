package retort.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Sense;
import retort.lp.Terms;
import retort.lp.format.FormatException;
import retort.lp.format.LpFormat;

/**
 * The Java side of bench/lp/run. It answers each line of input with one line. "export TARGET FILE", with tabs between, writes
 * an MPS file's numbers for the native peers. "SOLVER SECONDS FILE" gives "STATUS CPU_SECONDS OBJECTIVE ITERATIONS".
 */
public final class LpWorker {
    /** What a solver found, with the objective as that of a minimization without a constant. */
    record Answer(String status, double objective, long iterations) {}

    private final Map<String, LinearProgram> programs = new HashMap<>();

    private LpWorker() {}

    public static void main(String[] arguments) throws IOException {
        LpWorker worker = new LpWorker();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split("\t", 3);
            try {
                System.out.println(worker.answer(words[0], words[1], worker.program(words[2])));
            } catch (FormatException e) {
                System.out.println("unreadable: line " + e.line() + ": " + e.getMessage());
            }
        }
    }

    private LinearProgram program(String file) throws IOException {
        LinearProgram program = programs.get(file);
        if (program == null) {
            try (InputStream raw = Files.newInputStream(Path.of(file));
                    InputStream bytes = file.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
                program = minimization(LpFormat.MPS
                        .read(new InputStreamReader(bytes, StandardCharsets.ISO_8859_1))
                        .program());
            }
            programs.put(file, program);
        }
        return program;
    }

    private static LinearProgram minimization(LinearProgram program) {
        LinearProgram.Builder builder =
                program.toBuilder().sense(Sense.MINIMIZE).objectiveConstant(0);
        for (int j = 0; program.sense() == Sense.MAXIMIZE && j < program.columnCount(); j++) {
            builder.cost(j, -program.cost(j));
        }
        return builder.build();
    }

    private String answer(String request, String argument, LinearProgram program) throws IOException {
        if (request.equals("export")) {
            export(program, Path.of(argument));
            return "exported";
        }
        Duration limit = Duration.ofMillis((long) (1000 * Double.parseDouble(argument)));
        OjAlgoPeer peer = request.equals("ojAlgo") ? new OjAlgoPeer(program, limit) : null;
        double started = cpuSeconds();
        Answer answer = peer != null ? peer.solve() : solve(program, limit);
        return answer.status + " " + (cpuSeconds() - started) + " " + answer.objective + " " + answer.iterations;
    }

    /** The peers look for no conflict, so neither does Retort. It still checks its certificate. */
    private static Answer solve(LinearProgram program, Duration limit) {
        LpResult result = new LpSolver()
                .withTimeLimit(limit)
                .withConflictTimeLimit(Duration.ZERO)
                .solve(program);
        if (result instanceof LpResult.Optimal optimal) {
            return new Answer("optimal", optimal.objective(), result.iterations());
        }
        String status = result instanceof LpResult.Infeasible
                ? "infeasible"
                : result instanceof LpResult.Unbounded ? "unbounded" : "stopped";
        return new Answer(status, 0, result.iterations());
    }

    /** This thread's time and the garbage collector's, which works for it on another. */
    private static double cpuSeconds() {
        long collecting = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            collecting += collector.getCollectionTime();
        }
        return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + 1e-3 * collecting;
    }

    private static void export(LinearProgram program, Path target) throws IOException {
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(target))) {
            out.println(program.rowCount() + " " + program.columnCount());
            for (int i = 0; i < program.rowCount(); i++) {
                out.println(program.rowLower(i) + " " + program.rowUpper(i));
            }
            for (int j = 0; j < program.columnCount(); j++) {
                Terms terms = program.column(j);
                out.print(program.cost(j) + " " + program.columnLower(j) + " " + program.columnUpper(j));
                out.print(" " + terms.size());
                for (int k = 0; k < terms.size(); k++) {
                    out.print(" " + terms.index(k) + " " + terms.value(k));
                }
                out.println();
            }
        }
    }
}
