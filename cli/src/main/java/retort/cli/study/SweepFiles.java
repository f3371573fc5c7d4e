package retort.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import retort.cli.output.Csv;
import retort.cli.output.ExhibitFiles;
import retort.cli.output.OutputFolder;
import retort.cli.output.Report;
import retort.cli.output.TextBuffer;
import retort.cli.study.block.BlockText;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.Layout;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

/**
 * Writes a finished sweep's files from its checkpoints. That is the only way they are ever written, so they are the
 * same to the byte however the sweep was run; and only at the end is it known which columns the points need.
 */
record SweepFiles(Checkpoint.Header header, SavedBlocks blocks, Tally tally) {
    private static final String TABLE = "sweep.csv";

    /** The files that every sweep writes. */
    static String[] names() {
        return new String[] {TABLE, SingleRun.RESULT, Report.FILE};
    }

    /**
     * Writes the files, and then prints the result.
     *
     * @throws IOException only if it cannot be printed
     */
    void publish(Presentation presentation, OutputFolder folder, RunOptions options) throws IOException {
        folder.write(TABLE, this::writeCsv);
        Presentation full = presentation.inFull();
        // The tables are only excerpts of sweep.csv.
        ExhibitFiles.write(
                full.exhibits().stream()
                        .filter(exhibit -> !(exhibit instanceof Table))
                        .toList(),
                folder);
        Report.Cover cover = new Report.Cover(
                header.title(),
                header.kind(),
                tally.status(),
                tally.warnings(),
                header.scenario(),
                header.fingerprint(),
                options.version());
        folder.write(Report.FILE, out -> Report.write(cover, full, out));
        folder.write(SingleRun.RESULT, this::writeJson);
        folder.commit();
        if (options.json()) {
            Files.copy(folder.path().resolve(SingleRun.RESULT), options.out());
        } else {
            options.print(header.title(), presentation);
        }
    }

    void writeJson(OutputStream out) throws IOException {
        SweepJson json = new SweepJson(header.kind(), header.share(), out);
        blocks.forEach(BlockText::json, json::add);
        json.finish(tally);
    }

    private void writeCsv(OutputStream out) throws IOException {
        List<String> paths = tally.columns();
        TextBuffer headings = new TextBuffer(256);
        Csv.row(paths.stream().map(path -> heading(path, paths)).toList(), headings);
        headings.drainTo(out);
        blocks.forEach(block -> BlockText.csv(block, paths), lines -> lines.drainTo(out));
    }

    /** A swept field goes by its own name, unless a result has that too, as the temperature of a flame does. */
    private static String heading(String path, List<String> paths) {
        String bare = path.startsWith(Layout.SWEPT) ? path.substring(Layout.SWEPT.length()) : path;
        return bare.equals(path) || paths.contains(bare) ? path : bare;
    }
}
