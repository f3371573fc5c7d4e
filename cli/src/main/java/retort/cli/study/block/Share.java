package retort.cli.study.block;

/**
 * The blocks of a sweep that one of several shards solves. They are dealt out in turn, so that every shard gets its
 * part of the slow corners of a grid. How points fall into blocks is part of the checkpoint's format.
 *
 * @param points the size of the whole sweep
 * @param shard from 0
 */
public record Share(long points, int shard, int shards) {
    /** Enough for a warm start to pay for the cold one that opens a block, and little to lose in a crash. */
    private static final int LARGEST_BLOCK = 64;

    /** A short sweep is cut finer, since its points may be slow and there may be many cores. */
    private static final int FEWEST_BLOCKS = 64;

    public boolean isWhole() {
        return shards == 1;
    }

    public int blockSize() {
        return (int) Math.max(1, Math.min(LARGEST_BLOCK, points / FEWEST_BLOCKS));
    }

    /** How many blocks this share has. */
    public long blocks() {
        long all = (points + blockSize() - 1) / blockSize();
        return (all - shard + shards - 1) / shards;
    }

    /** The index of the first point of this share's nth block. */
    public long start(long nth) {
        return (nth * shards + shard) * blockSize();
    }

    /** The index after the last point of this share's nth block. */
    public long end(long nth) {
        return Math.min(points, start(nth) + blockSize());
    }

    /** How many points this share's first n blocks hold. */
    public long pointsIn(long n) {
        return n == 0 ? 0 : (n - 1) * blockSize() + end(n - 1) - start(n - 1);
    }
}
