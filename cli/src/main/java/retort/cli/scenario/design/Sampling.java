package retort.cli.scenario.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.study.InOrder;
import retort.mixing.design.LatinHypercube;

/** Solves a scenario over a Latin hypercube of its uncertain inputs, in fixed blocks, so that threads change no digit. */
record Sampling(Document central, List<UncertainInput> inputs, int size, long seed) {
    private static final int BLOCK = 32;

    /**
     * What came out.
     *
     * @param places each input's probability at each point
     * @param values each output at each point, NaN where it failed
     * @param failures an entry for each point that has no sound answer, of which the first gives its cause
     */
    record Sample(double[][] places, double[][] values, List<String> failures) {}

    Sample run(List<FieldPath> outputs, Workspace workspace) {
        Sample sample = new Sample(
                LatinHypercube.sample(inputs.size(), size, seed), new double[outputs.size()][size], new ArrayList<>());
        Arrays.stream(sample.values()).forEach(column -> Arrays.fill(column, Double.NaN));
        try {
            InOrder.run(
                    IntStream.iterate(0, first -> first < size, first -> first + BLOCK)
                            .iterator(),
                    workspace.threads(),
                    first -> solveBlock(first, outputs, sample, workspace.forBlock()),
                    sample.failures()::addAll);
        } catch (IOException interrupted) {
            throw new UncheckedIOException(interrupted);
        }
        return sample;
    }

    private List<String> solveBlock(int first, List<FieldPath> outputs, Sample sample, Workspace workspace) {
        List<String> failures = new ArrayList<>();
        for (int point = first; point < Math.min(first + BLOCK, size); point++) {
            workspace.moveTo(point);
            String cause = solvePoint(point, outputs, sample, workspace);
            if (cause != null) {
                // Only the first cause is shown, and a hundred thousand would fill the heap.
                failures.add(failures.isEmpty() ? "at " + settings(point, sample) + ", " + cause : "");
            }
        }
        return failures;
    }

    /** Writes the outputs at one point into the sample, or returns why there are none. */
    private @Nullable String solvePoint(int point, List<FieldPath> outputs, Sample sample, Workspace workspace) {
        Answer answer;
        try {
            Document document = central;
            for (int j = 0; j < inputs.size(); j++) {
                document = inputs.get(j).knob().set(document, valueOf(j, point, sample));
            }
            answer = document.read(workspace).solve();
        } catch (InputException | SolverException | ArithmeticException e) {
            return String.valueOf(e.getMessage());
        }
        if (answer.status().exit() != 0) {
            String warnings = String.join(" ", answer.warnings());
            return "the status is " + answer.status().word() + (warnings.isEmpty() ? "" : " (" + warnings + ")");
        }
        for (int k = 0; k < outputs.size(); k++) {
            sample.values()[k][point] = answer.fields().number(outputs.get(k));
        }
        return null;
    }

    private double valueOf(int input, int point, Sample sample) {
        return inputs.get(input).quantile().applyAsDouble(sample.places()[input][point]);
    }

    private String settings(int point, Sample sample) {
        StringJoiner text = new StringJoiner(" and ");
        for (int j = 0; j < inputs.size(); j++) {
            text.add(inputs.get(j).knob().setting(valueOf(j, point, sample)));
        }
        return text.toString();
    }
}
