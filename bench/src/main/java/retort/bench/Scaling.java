package retort.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import retort.cli.command.Commands;
import retort.cli.command.Terminal;

/** Time and memory of whole runs, from the scenario's text to its JSON result, at a usual size and at ten times it. */
public final class Scaling {
    private static final int GROWTH = 10;
    private static final int ROUNDS = 3;
    private static final String TANKS = "{type: 'tanks-in-series', n: 3, tau: 10}";
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Job(String name, int usual, IntFunction<String> scenario) {}

    private record Cost(double milliseconds, double megabytes) {}

    private Scaling() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        List<Job> jobs = List.of(
                new Job("reactions, 11 species", 50, Scaling::manyReactions),
                new Job("species in a chain", 15, Scaling::chain),
                new Job("readings", 5000, Scaling::readings),
                new Job("LP constraints", 500, Scaling::constraints),
                new Job("equilibrium species", 400, Scaling::equilibrium),
                new Job("times", 10_000, Scaling::times));
        System.out.println("| Job | Usual size | ms | ms at 10× | Growth | MB | MB at 10× | Growth |");
        System.out.println("|---|---:|---:|---:|---:|---:|---:|---:|");
        double worst = 0;
        for (Job job : jobs) {
            // The large one goes first, so that the small one does not pay for the compiler's warming up.
            Cost large = least(job.scenario().apply(GROWTH * job.usual()));
            Cost usual = least(job.scenario().apply(job.usual()));
            double growth = large.milliseconds() / usual.milliseconds();
            worst = Math.max(worst, growth);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.1f | %.0f | %.1f | %.1f | %.1f | %.1f |%n",
                    job.name(),
                    job.usual(),
                    usual.milliseconds(),
                    large.milliseconds(),
                    growth,
                    usual.megabytes(),
                    large.megabytes(),
                    large.megabytes() / usual.megabytes());
        }
        System.out.printf(Locale.ROOT, "ratio %.2f%n", GROWTH / worst);
    }

    private static Cost least(String scenario) {
        byte[] text = scenario.getBytes(UTF_8);
        double milliseconds = Double.POSITIVE_INFINITY;
        double megabytes = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            var terminal =
                    new Terminal(new ByteArrayInputStream(text), OutputStream.nullOutputStream(), System.err, false);
            long time = THREAD.getCurrentThreadCpuTime();
            long bytes = THREAD.getCurrentThreadAllocatedBytes();
            if (Commands.execute(new String[] {"run", "-", "--json", "--threads", "1"}, terminal) != 0) {
                throw new IllegalStateException("a scenario was not solved");
            }
            milliseconds = Math.min(milliseconds, (THREAD.getCurrentThreadCpuTime() - time) / 1e6);
            megabytes = Math.min(megabytes, (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
        }
        return new Cost(milliseconds, megabytes);
    }

    private static String list(int count, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).map(String::valueOf).collect(joining(","));
    }

    private static String reactor(String reactions) {
        return "{kind: 'reactor', feed: {S0: 1}, rtd: " + TANKS + ", reactions: [" + reactions + "]}";
    }

    private static String reaction(int from, int to, double k) {
        return "{equation: 'S" + from + " -> S" + to + "', k: " + k + ", orders: {S" + from + ": 2}}";
    }

    private static String manyReactions(int count) {
        return reactor(list(count, i -> reaction(i % 10, i % 10 + 1 + i / 10 % (10 - i % 10), 10.0 / count)));
    }

    private static String chain(int species) {
        return reactor(list(species - 1, i -> reaction(i, i + 1, 1 + i % 3)));
    }

    private static String readings(int count) {
        return "{kind: 'rtd', fit: 'tanks-in-series', rtd: {type: 'measured', time: ["
                + list(count, i -> 20.0 * i / count) + "], signal: ["
                + list(count, i -> Math.pow(20.0 * i / count, 2) * Math.exp(-20.0 * i / count)) + "]}}";
    }

    private static String constraints(int count) {
        return "{kind: 'lp', maximize: '"
                + list(count + 1, i -> (1 + i % 7) + " x" + i).replace(',', '+')
                + "', constraints: {"
                + list(
                        count,
                        i -> "c" + i + ": 'x" + i + " + " + (1 + i % 3) + " x" + (i + 1) + " <= " + (5 + i % 11) + "'")
                + "}}";
    }

    private static String equilibrium(int species) {
        return "{kind: 'equilibrium', totals: {C: 1, H: 2, O: 1}, phases: [{name: 'gas', species: ["
                + list(
                        species,
                        i -> "{name: 's" + i + "', c: " + -(i * 37 % 101) / 5.0 + ", composition: {C: " + i % 5
                                + ", H: " + (1 + i % 7) + ", O: " + i % 3 + "}}")
                + "]}]}";
    }

    private static String times(int count) {
        return "{kind: 'rtd', rtd: " + TANKS + ", times: [" + list(count, i -> 50.0 * i / count) + "]}";
    }
}
