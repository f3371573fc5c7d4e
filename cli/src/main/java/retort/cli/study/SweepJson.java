package retort.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import retort.cli.output.Json;
import retort.cli.output.TextBuffer;
import retort.cli.study.block.Share;

/** A sweep's result as one JSON document that streams. The status and the warnings come last, when they are known. */
final class SweepJson {
    private final OutputStream out;
    private final TextBuffer glue = new TextBuffer(64);

    SweepJson(String kind, Share share, OutputStream out) {
        this.out = out;
        String shard = share.isWhole() ? "" : ", \"shard\": \"" + share.shard() + "/" + share.shards() + "\"";
        glue.text("{\"kind\": " + Json.oneLine(kind) + shard + ", \"points\": [\n");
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
