package retort.cli.scenario.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
     * @param failures the cause at each point that has no sound answer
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
            Document document = central;
            for (int j = 0; j < inputs.size(); j++) {
                UncertainInput input = inputs.get(j);
                document = input.knob().set(document, input.quantile().applyAsDouble(sample.places()[j][point]));
            }
            workspace.moveTo(point);
            try {
                Answer answer = document.read(workspace).solve();
                if (answer.status().exit() != 0) {
                    failures.add("its status is " + answer.status().word());
                }
                for (int k = 0; k < outputs.size() && answer.status().exit() == 0; k++) {
                    sample.values()[k][point] = answer.fields().number(outputs.get(k));
                }
            } catch (InputException | SolverException | ArithmeticException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        return failures;
    }
}
