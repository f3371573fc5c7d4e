package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded slips in the examples, which reach the parsers of JSON, paths, units, equations, formulas and linear
 * expressions. Each must give a result or a located error.
 */
class ScenarioFuzzTest {
    private static final int ROUNDS = 40 * Integer.getInteger("fuzz.scale", 1);
    /** Every mutant is checked, and one in so many is solved too, which is what takes the time. */
    private static final int SOLVED_EVERY = 10;
    /** Not a measure of speed: it only turns a hang into a failure. */
    private static final Duration HANG = Duration.ofMinutes(2);

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*(e-?\\d+)?");
    private static final Pattern STRING = Pattern.compile("\"[^\"]*\"");
    private static final Pattern VALUE = Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\d.e]+|\\[[^\\[\\]]*]|\\{[^{}]*})");
    private static final List<String> NUMBERS = List.of("0", "-1", "0.5", "3", "1e-9", "1e9", "1e-320", "1e308");
    private static final List<String> VALUES =
            List.of("null", "true", "[]", "{}", "\"\"", "0", "[[]]", "\"A\"", "\"1 s\"");
    private static final String MARKS = "+-*/^()[]<=>.,:;'\\ e0\té";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void copyTheDataFiles() throws IOException {
        Path examples = Run.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(examples.relativize(file)));
            }
        }
    }

    static List<Path> examples() throws IOException {
        return ExamplesTest.examples();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aSlipGivesAResultOrALocatedError(Path example) throws IOException {
        String clean = Files.readString(example);
        Path file = folder.resolve(Run.ROOT.resolve("examples").relativize(example));
        Random random = new Random(example.getFileName().toString().hashCode());
        boolean study = Pattern.compile("\"(sweep|design|uncertainty|coalescence)\"")
                .matcher(clean)
                .find();
        List<String> faults = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            String mutant = mutate(clean, random);
            Files.writeString(file, mutant);
            String command = round % SOLVED_EVERY == 0 && !study ? "run" : "check";
            Run run = assertTimeoutPreemptively(HANG, () -> Run.of(command, file), mutant);
            boolean located = run.exit() != 2 || run.err().contains(folder.toString());
            if (run.exit() == 1
                    || !located
                    || run.out().contains("NaN")
                    || run.err().contains("Exception")) {
                faults.add(changedLines(clean, mutant) + "\n" + run.err() + run.out());
            }
        }
        assertThat(faults).isEmpty();
    }

    private static List<String> changedLines(String clean, String mutant) {
        return mutant.lines().filter(line -> !clean.contains(line)).toList();
    }

    private static String mutate(String text, Random random) {
        int at = random.nextInt(text.length());
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> replace(text, pick(NUMBER, text, random), NUMBERS.get(random.nextInt(NUMBERS.size())));
            case 3 -> replace(text, pick(VALUE, text, random), VALUES.get(random.nextInt(VALUES.size())));
            case 4 ->
                replace(
                        text,
                        pick(STRING, text, random),
                        pick(STRING, text, random).group());
            case 5 -> {
                MatchResult string = pick(STRING, text, random);
                int inside = random.nextInt(string.start() + 1, string.end());
                yield text.substring(0, inside) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(inside);
            }
            case 6 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(3)));
            default ->
                text.substring(0, text.lastIndexOf('\n', at) + 1)
                        + text.substring(Math.max(at, text.indexOf('\n', at)));
        };
    }

    /** One match at random, or the first string if there is none. */
    private static MatchResult pick(Pattern pattern, String text, Random random) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        return matches.isEmpty() ? pick(STRING, text, random) : matches.get(random.nextInt(matches.size()));
    }

    private static String replace(String text, MatchResult part, String by) {
        return text.substring(0, part.start()) + by + text.substring(part.end());
    }
}
