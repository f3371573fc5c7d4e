package retort.cli.study.block;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import retort.cli.output.LockedFiles;
import retort.cli.output.OutputException;

/**
 * The file that holds a share's finished blocks, in order. After the signature and the format's version come records,
 * each with its length and CRC-32: first the header, then one for each block. Records are only ever appended, so a
 * crash or a full disk can spoil just the last, and reading stops before it.
 */
public final class Checkpoint implements AutoCloseable {
    private static final byte[] SIGNATURE = "retort checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int PREAMBLE = SIGNATURE.length + Integer.BYTES;
    private static final int FRAME = 2 * Integer.BYTES;

    /** A killed process loses nothing that it has written. This bounds what a power cut can take. */
    private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

    /**
     * What the blocks belong to.
     *
     * @param fingerprint identifies the scenario and its data files
     * @param scenario the scenario's JSON, from which a merge draws its plots
     * @param folder where the scenario's data files were
     */
    public record Header(String fingerprint, Share share, String kind, String title, String scenario, String folder) {
        /** The header of the same sweep, run in one piece. */
        public Header asWhole() {
            return new Header(fingerprint, new Share(share.points(), 0, 1), kind, title, scenario, folder);
        }

        private ByteBuffer encode() {
            Packet out = new Packet().putText(fingerprint);
            out.putLong(share.points()).putInt(share.shard()).putInt(share.shards());
            return out.putText(kind)
                    .putText(title)
                    .putText(scenario)
                    .putText(folder)
                    .finish();
        }

        private static Header decode(ByteBuffer in) {
            String fingerprint = Packet.text(in);
            Share share = new Share(in.getLong(), in.getInt(), in.getInt());
            return new Header(fingerprint, share, Packet.text(in), Packet.text(in), Packet.text(in), Packet.text(in));
        }
    }

    private final Path path;
    private final FileChannel file;
    private final @Nullable Header header;
    private long position;
    private long lastSync = System.nanoTime();

    private Checkpoint(Path path, FileChannel file) throws IOException {
        this.path = path;
        this.file = file;
        ByteBuffer preamble = ByteBuffer.allocate(PREAMBLE);
        boolean signed =
                fill(preamble, 0) && preamble.slice(0, SIGNATURE.length).equals(ByteBuffer.wrap(SIGNATURE));
        if (signed && preamble.getInt(SIGNATURE.length) != VERSION) {
            file.close();
            throw new OutputException(
                    path,
                    "is a checkpoint of format " + preamble.getInt(SIGNATURE.length) + ", and this Retort reads format "
                            + VERSION + "; use the newer Retort that wrote it");
        }
        position = PREAMBLE;
        ByteBuffer first = signed ? next() : null;
        header = first == null ? null : Header.decode(first);
    }

    public static Checkpoint openToRead(Path path) {
        try {
            return new Checkpoint(path, FileChannel.open(path, StandardOpenOption.READ));
        } catch (IOException e) {
            throw OutputException.of(path, "read", e);
        }
    }

    /** Opens or makes the file, and keeps other runs from writing it until it is closed. */
    public static Checkpoint openToWrite(Path path) {
        try {
            return new Checkpoint(path, LockedFiles.open(path, path));
        } catch (IOException e) {
            throw OutputException.of(path, "written", e);
        }
    }

    public Path path() {
        return path;
    }

    /** The header that the file had when it was opened; null if it was new, or is no checkpoint. */
    public @Nullable Header header() {
        return header;
    }

    public boolean isOf(String fingerprint) {
        return header != null && header.fingerprint().equals(fingerprint);
    }

    /** Goes back to the first block. */
    public void rewind() {
        position = PREAMBLE;
        next();
    }

    /** How many sound blocks there are. The next record is then the first. */
    public long countBlocks() {
        long count = 0;
        for (rewind(); next() != null; ) {
            count++;
        }
        rewind();
        return count;
    }

    /** The next record, for {@link BlockCodec#decode}; null at the end, or where the rest is damaged. */
    public @Nullable ByteBuffer next() {
        try {
            ByteBuffer frame = ByteBuffer.allocate(FRAME);
            int length = fill(frame, position) ? frame.getInt(0) : 0;
            // A block was once in memory, so a length beyond the heap is as surely damaged as one beyond the file.
            if (length <= 0
                    || length
                            > Math.min(
                                    file.size() - position, Runtime.getRuntime().maxMemory() / 2)) {
                return null;
            }
            ByteBuffer record = ByteBuffer.allocate(length);
            if (!fill(record, position + FRAME) || checksum(record.flip()) != frame.getInt(Integer.BYTES)) {
                return null;
            }
            position += FRAME + length;
            return record;
        } catch (IOException e) {
            throw OutputException.of(path, "read", e);
        }
    }

    /** Empties the file and gives it a header. */
    public void restart(Header fresh) throws IOException {
        position = 0;
        dropRest();
        write(ByteBuffer.allocate(PREAMBLE).put(SIGNATURE).putInt(VERSION).flip());
        append(fresh.encode());
    }

    /** Cuts off whatever follows the last record read. */
    public void dropRest() throws IOException {
        file.truncate(position);
    }

    public void append(ByteBuffer record) throws IOException {
        write(ByteBuffer.allocate(FRAME)
                .putInt(record.remaining())
                .putInt(checksum(record))
                .flip());
        write(record);
        if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
            sync();
        }
    }

    /** Waits until all that was appended is on the disk. */
    public void sync() throws IOException {
        file.force(false);
        lastSync = System.nanoTime();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw OutputException.of(path, "closed", e);
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            position += file.write(bytes, position);
        }
    }

    private boolean fill(ByteBuffer bytes, long from) throws IOException {
        while (bytes.hasRemaining()) {
            if (file.read(bytes, from + bytes.position()) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes.duplicate());
        return (int) checksum.getValue();
    }
}
