package retort.cli.input;

import java.io.IOException;
import java.io.InputStream;

/** A stream that refuses to give more than a stated number of bytes. */
final class BoundedStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private final String name;
    private final String state;
    private long count;

    BoundedStream(InputStream in, long limit, String name, String state) {
        this.in = in;
        this.limit = limit;
        this.name = name;
        this.state = state;
    }

    void requireRoomFor(long bytes) {
        if (bytes > limit) {
            throw new InputException(
                    Location.of(name),
                    "is too large" + state + ": the limit for this kind of file is " + limit / InputFile.MEGABYTE
                            + " MB");
        }
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        requireRoomFor(value < 0 ? count : ++count);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        requireRoomFor(count);
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
