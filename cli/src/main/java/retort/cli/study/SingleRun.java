package retort.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.output.ExhibitFiles;
import retort.cli.output.Json;
import retort.cli.output.OutputFolder;
import retort.cli.output.Report;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.view.Presentation;

/** Runs a scenario that has no sweep. */
final class SingleRun {
    static final String RESULT = "result.json";

    private SingleRun() {}

    static Outcome run(Document whole, Document base, Outputs outputs, RunOptions options) throws IOException {
        Scenario scenario = base.read(new Workspace(options.threads()));
        Path path = options.folder();
        String fingerprint = path == null ? "" : Fingerprint.of(whole);
        try (OutputFolder folder =
                path == null ? null : new OutputFolder(path, fingerprint, options.force(), RESULT, Report.FILE)) {
            Answer answer = solve(scenario, base, options);
            Tree result = kept(answer, base, outputs);
            boolean seen = folder != null || !options.json();
            Presentation presentation = seen ? answer.presentation().get() : new Presentation();
            if (folder != null) {
                Presentation full = presentation.inFull();
                ExhibitFiles.write(full.exhibits(), folder);
                Report.Cover cover = new Report.Cover(
                        base.title(),
                        base.kind().name(),
                        answer.status(),
                        answer.warnings(),
                        Json.indented(Json.valueOf(whole.root())),
                        fingerprint,
                        options.version());
                folder.write(Report.FILE, out -> Report.write(cover, full, out));
                folder.write(RESULT, out -> Json.write(result, out));
                folder.commit();
            }
            if (options.json()) {
                Json.write(result, options.out());
            } else {
                options.print(base.title(), presentation);
            }
            return new Outcome(answer.status(), answer.warnings());
        }
    }

    /** A script that asked for JSON gets a document even when there is no answer. */
    private static Answer solve(Scenario scenario, Document base, RunOptions options) throws IOException {
        try {
            return scenario.solve();
        } catch (SolverException | ArithmeticException failure) {
            if (options.json()) {
                Tree message = new Tree().add("message", failure.getMessage());
                Answer none = new Answer(Status.FAILED, message, List.of(), Presentation::new);
                Json.write(none.tree(base.kind()), options.out());
            }
            throw failure;
        }
    }

    /** The result, cut down to the outputs. A result that is no solution stays whole, since it says why. */
    private static Tree kept(Answer answer, Document base, Outputs outputs) {
        Tree result = answer.tree(base.kind());
        if (outputs.keepsAll() || answer.status().exit() != 0) {
            return result;
        }
        for (FieldPath path : outputs.paths()) {
            if (!Outputs.has(result, path)) {
                throw outputs.unknown(path, result);
            }
        }
        Tree fields = outputs.select(answer.fields());
        return new Answer(answer.status(), fields, answer.warnings(), answer.presentation()).tree(base.kind());
    }
}
