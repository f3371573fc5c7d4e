package retort.cli.study.block;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import retort.cli.output.OutputException;

/**
 * The file that holds a share's finished blocks, in order. After the signature and the format's version come records,
 * each with its length and CRC-32: first the header, then one for each block. Records are only ever appended, so a
 * crash or a full disk can spoil just the last, and reading stops before it.
 */
public final class Checkpoint implements AutoCloseable {
    public static final String EXTENSION = ".checkpoint";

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
    public record Header(String fingerprint, Share share, String kind, String scenario, String folder) {}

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
        ByteBuffer in = signed ? next() : null;
        header = in == null
                ? null
                : new Header(
                        Packet.text(in),
                        new Share(in.getLong(), in.getInt(), in.getInt()),
                        Packet.text(in),
                        Packet.text(in),
                        Packet.text(in));
    }

    /** The name of a share's checkpoint, so that shards can share a folder. */
    public static String nameOf(Share share) {
        return (share.isWhole() ? "sweep" : "shard-" + share.shard() + "-of-" + share.shards()) + EXTENSION;
    }

    public static Checkpoint openToRead(Path path) throws IOException {
        return new Checkpoint(path, FileChannel.open(path, StandardOpenOption.READ));
    }

    /** Opens or makes the file, and keeps other runs from writing it until it is closed. */
    public static Checkpoint openToWrite(Path path) throws IOException {
        Files.createDirectories(path.toAbsolutePath().getParent());
        FileChannel file =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (heldByAnother(file)) {
            file.close();
            throw new OutputException(path, "is being written by another run; wait for that one, or stop it");
        }
        return new Checkpoint(path, file);
    }

    private static boolean heldByAnother(FileChannel file) {
        try {
            return file.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // The file systems of many clusters are mounted without locks.
            return false;
        }
    }

    public Path path() {
        return path;
    }

    /** The header that the file had when it was opened; null if it was new, or is no checkpoint. */
    public @Nullable Header header() {
        return header;
    }

    /** Goes back to the first block. */
    public void rewind() throws IOException {
        position = PREAMBLE;
        next();
    }

    /** The next record, for {@link BlockCodec#decode}; null at the end, or where the rest is damaged. */
    public @Nullable ByteBuffer next() throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(FRAME);
        if (!fill(frame, position) || frame.getInt(0) <= 0 || frame.getInt(0) > file.size() - position - FRAME) {
            return null;
        }
        if (frame.getInt(0) > Runtime.getRuntime().maxMemory() / 2) {
            // Only a damaged length is so large, and believing it would end the run for want of memory.
            return null;
        }
        ByteBuffer record = ByteBuffer.allocate(frame.getInt(0));
        if (!fill(record, position + FRAME) || checksum(record.flip()) != frame.getInt(Integer.BYTES)) {
            return null;
        }
        position += FRAME + record.limit();
        return record;
    }

    /** Empties the file and gives it a header. */
    public void restart(Header fresh) throws IOException {
        position = 0;
        dropRest();
        write(ByteBuffer.allocate(PREAMBLE).put(SIGNATURE).putInt(VERSION).flip());
        append(new Packet()
                .putText(fresh.fingerprint())
                .putLong(fresh.share().points())
                .putInt(fresh.share().shard())
                .putInt(fresh.share().shards())
                .putText(fresh.kind())
                .putText(fresh.scenario())
                .putText(fresh.folder())
                .finish());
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
    public void close() throws IOException {
        file.close();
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
