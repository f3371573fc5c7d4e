package retort.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import retort.cli.output.Json;
import retort.cli.output.TextBuffer;

/** A sweep's result as one JSON document that streams. The status and the warnings come last, when they are known. */
final class SweepJson {
    private final OutputStream out;
    private final TextBuffer glue = new TextBuffer(64);

    SweepJson(String kind, OutputStream out) {
        this.out = out;
        glue.text("{\"kind\": " + Json.oneLine(kind) + ", \"points\": [\n");
    }

    /** Adds the points of one block. */
    void add(TextBuffer points) throws IOException {
        glue.drainTo(out);
        points.drainTo(out);
        glue.text(",\n");
    }

    void finish(Tally tally) throws IOException {
        TextBuffer end = tally.points() == 0 ? glue : new TextBuffer(64);
        end.text("\n], \"status\": " + Json.oneLine(tally.status().word()));
        end.text(", \"warnings\": " + Json.oneLine(tally.warnings()) + "}\n").drainTo(out);
    }
}
