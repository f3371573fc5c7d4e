package retort.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import retort.cli.output.Csv;
import retort.cli.output.ExhibitFiles;
import retort.cli.output.OutputFolder;
import retort.cli.output.TextBuffer;
import retort.cli.study.block.BlockText;
import retort.cli.study.block.Layout;
import retort.cli.view.Exhibit;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

/**
 * Writes a finished sweep's files from its checkpoints. That is the only way they are ever written, so they are the same
 * to the byte however the sweep was run; and only at the end is it known which columns the points need.
 */
record SweepFiles(String kind, SavedBlocks blocks, Tally tally) {
    static final String TABLE = "sweep.csv";

    /** The files that every sweep writes. */
    static String[] names() {
        return new String[] {TABLE, SingleRun.RESULT};
    }

    void write(Presentation presentation, OutputFolder folder) {
        folder.write(TABLE, this::writeCsv);
        List<Exhibit> pictures = presentation.inFull().exhibits().stream()
                .filter(exhibit -> !(exhibit instanceof Table))
                .toList();
        ExhibitFiles.write(pictures, folder);
        folder.write(SingleRun.RESULT, this::writeJson);
        folder.commit();
    }

    void writeJson(OutputStream out) throws IOException {
        SweepJson json = new SweepJson(kind, out);
        blocks.forEach(BlockText::json, json::add);
        json.finish(tally);
    }

    private void writeCsv(OutputStream out) throws IOException {
        List<String> paths = tally.columns();
        TextBuffer header = new TextBuffer(256);
        Csv.row(paths.stream().map(path -> heading(path, paths)).toList(), header);
        header.drainTo(out);
        blocks.forEach(block -> BlockText.csv(block, paths), lines -> lines.drainTo(out));
    }

    /** A swept field goes by its own name, unless a result has that too, as the temperature of a flame does. */
    private static String heading(String path, List<String> paths) {
        String bare = path.startsWith(Layout.SWEPT) ? path.substring(Layout.SWEPT.length()) : path;
        return bare.equals(path) || paths.contains(bare) ? path : bare;
    }
}
