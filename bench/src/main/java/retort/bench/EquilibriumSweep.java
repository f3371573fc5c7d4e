package retort.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.mixture.Products;
import retort.equilibrium.mixture.Reactant;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;
import retort.equilibrium.solver.EquilibriumSolver;

/**
 * Retort's side of bench/equilibrium. The arguments are a file with a line "temperature pressure moles..." for each
 * point, and the names of the feeds. It stays up and answers one line for each command on standard input, so that its
 * rounds can alternate with the peer's.
 */
public final class EquilibriumSweep {
    private record Point(List<Reactant> feed, double temperature, double pressure) {}

    private final Products products;
    private final List<Point> points = new ArrayList<>();
    private final List<EquilibriumProblem> problems = new ArrayList<>();
    private final EquilibriumSolver.Series series = new EquilibriumSolver().series();

    private EquilibriumSweep(List<String> lines, List<Substance> feeds) {
        products = Products.of(ThermoData.bundled(), feeds, false);
        for (String line : lines) {
            double[] numbers = Arrays.stream(line.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            List<Reactant> feed = new ArrayList<>();
            for (int f = 0; f < feeds.size(); f++) {
                feed.add(new Reactant(feeds.get(f), numbers[2 + f], numbers[0]));
            }
            points.add(new Point(feed, numbers[0], numbers[1]));
            problems.add(products.problem(feed, numbers[0], numbers[1]));
        }
    }

    public static void main(String[] arguments) throws IOException {
        List<Substance> feeds =
                Arrays.stream(arguments).skip(1).map(ThermoData.bundled()::get).toList();
        EquilibriumSweep sweep = new EquilibriumSweep(Files.readAllLines(Path.of(arguments[0])), feeds);
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String command = commands.readLine(); command != null; command = commands.readLine()) {
            List<String> words = List.of(command.split(" "));
            System.out.println(
                    words.get(0).equals("fractions")
                            ? sweep.fractions(words.subList(1, words.size()))
                            : sweep.time(words.contains("warm"), words.contains("data")));
        }
    }

    /** Microseconds and iterations a point, and the worst figure of any certificate. */
    private String time(boolean warm, boolean withData) {
        long iterations = 0;
        double worst = 0;
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int p = 0; p < points.size(); p++) {
            Point point = points.get(p);
            EquilibriumProblem problem =
                    withData ? products.problem(point.feed(), point.temperature(), point.pressure()) : problems.get(p);
            EquilibriumResult.Solved solved = solved(warm ? series.solve(problem) : series.solveCold(problem));
            iterations += solved.iterations();
            worst = Math.max(worst, solved.certificate().dualityGap());
            worst = Math.max(worst, solved.certificate().traceResidual());
        }
        double nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        return nanoseconds / 1000 / points.size() + " " + (double) iterations / points.size() + " " + worst;
    }

    /** The mole fractions of some gases, point after point. */
    private String fractions(List<String> gases) {
        int[] species = gases.stream()
                .mapToInt(name ->
                        products.substances().indexOf(ThermoData.bundled().get(name)))
                .toArray();
        StringBuilder line = new StringBuilder();
        for (EquilibriumProblem problem : problems) {
            Equilibrium answer = solved(series.solve(problem)).equilibrium();
            for (int j : species) {
                line.append(answer.fraction(j)).append(' ');
            }
        }
        return line.toString();
    }

    private static EquilibriumResult.Solved solved(EquilibriumResult result) {
        if (result instanceof EquilibriumResult.Solved solved) {
            return solved;
        }
        throw new IllegalStateException("a point was not solved: " + result);
    }
}
