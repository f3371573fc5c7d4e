package retort.cli.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import retort.cli.output.OutputException;
import retort.cli.study.block.Block;
import retort.cli.study.block.BlockCodec;
import retort.cli.study.block.Checkpoint;

/**
 * The blocks in finished checkpoints, read in the sweep's order as often as needed.
 *
 * @param shards the checkpoints that the blocks were dealt out to, by shard
 * @param count how many blocks they hold together
 */
record SavedBlocks(List<Checkpoint> shards, long count, int threads) {
    /** Making text of one small block takes less time than handing it to another thread, so they go in batches. */
    private static final int BATCH_BYTES = 1 << 17;

    /** Applies {@code work} to the blocks side by side, and hands the results to the sink in order. */
    <R> void forEach(Function<Block, R> work, InOrder.Sink<R> sink) throws IOException {
        shards.forEach(Checkpoint::rewind);
        InOrder.run(
                new Batches(),
                threads,
                batch -> batch.stream().map(BlockCodec::decode).map(work).toList(),
                results -> {
                    for (R result : results) {
                        sink.accept(result);
                    }
                });
    }

    private final class Batches implements Iterator<List<ByteBuffer>> {
        private long read;

        @Override
        public boolean hasNext() {
            return read < count;
        }

        @Override
        public List<ByteBuffer> next() {
            List<ByteBuffer> batch = new ArrayList<>();
            for (int bytes = 0; hasNext() && bytes < BATCH_BYTES; read++) {
                Checkpoint shard = shards.get((int) (read % shards.size()));
                ByteBuffer record = shard.next();
                if (record == null) {
                    throw new OutputException(shard.path(), "was changed while it was being read");
                }
                batch.add(record);
                bytes += record.limit();
            }
            return batch;
        }
    }
}
