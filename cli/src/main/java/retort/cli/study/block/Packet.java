package retort.cli.study.block;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Bytes for a checkpoint, big-endian. Every array or text is preceded by its length. */
final class Packet {
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

    Packet putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Packet putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Packet putBytes(byte[] value) {
        putInt(value.length).room(value.length).put(value);
        return this;
    }

    Packet putText(String text) {
        return putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    void putNumbers(double[] values) {
        putInt(values.length).room(Double.BYTES * values.length);
        for (double value : values) {
            bytes.putDouble(value);
        }
    }

    ByteBuffer finish() {
        return bytes.flip();
    }

    static byte[] bytes(ByteBuffer in) {
        byte[] value = new byte[in.getInt()];
        in.get(value);
        return value;
    }

    static String text(ByteBuffer in) {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    static double[] numbers(ByteBuffer in) {
        double[] values = new double[in.getInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
        }
        return bytes;
    }
}
