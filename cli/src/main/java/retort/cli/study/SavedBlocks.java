package retort.cli.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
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
    /** Applies {@code work} to the blocks side by side, and hands the results to the sink in order. */
    <R> void forEach(Function<Block, R> work, InOrder.Sink<R> sink) throws IOException {
        for (Checkpoint shard : shards) {
            shard.rewind();
        }
        var records = LongStream.range(0, count)
                .mapToObj(n -> read(shards.get((int) (n % shards.size()))))
                .iterator();
        InOrder.run(records, threads, record -> work.apply(BlockCodec.decode(record)), sink);
    }

    private static ByteBuffer read(Checkpoint shard) {
        ByteBuffer record = shard.next();
        if (record == null) {
            throw new OutputException(shard.path(), "was changed while it was being read");
        }
        return record;
    }
}
