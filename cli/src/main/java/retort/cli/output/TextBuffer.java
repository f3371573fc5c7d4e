package retort.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.core.io.NumberOutput;

/** UTF-8 text under construction, to which numbers are added without making a string of each. */
public final class TextBuffer {
    /** Below this, a whole double is written as the integer that it is exactly. */
    private static final double WHOLE_LIMIT = 1e15;

    private byte[] bytes;
    private int size;

    public TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    public TextBuffer ascii(char c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    public TextBuffer text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public TextBuffer bytes(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    /**
     * Adds a finite number in the fewest digits that read back as the same double. Double.toString gives other digits
     * before Java 19 than after, and a sweep's files must not depend on the machine that wrote them.
     */
    public TextBuffer number(double value) {
        reserve(NumberOutput.MAX_DOUBLE_BYTES + 8);
        boolean whole = value == (long) value && Math.abs(value) < WHOLE_LIMIT;
        size = whole
                ? NumberOutput.outputLong((long) value, bytes, size)
                : NumberOutput.outputDouble(value, bytes, size);
        return this;
    }

    public int size() {
        return size;
    }

    /** Writes the text out and starts afresh. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
