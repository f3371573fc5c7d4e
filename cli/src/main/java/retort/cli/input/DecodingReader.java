package retort.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text from bytes of unknown encoding, in one pass. UTF-16 and UTF-32 are known by a byte-order mark, UTF-16 also by
 * its zero bytes. Anything else is UTF-8, and each byte that cannot be is Windows-1252. That reads files in either, and
 * those that two editors have left in both. CRLF and CR become \n.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 14;
    private static final int SAMPLE = 512;
    private static final char BYTE_ORDER_MARK = '\ufeff';
    /** What DOS programs put at the end of a file. */
    private static final char END_OF_FILE_MARK = '\u001a';

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;
    private boolean hasWesternBytes;

    DecodingReader(InputStream in) {
        this.in = in;
    }

    /** The name of the encoding, as far as the text has been read. */
    public String encoding() {
        if (hasWesternBytes) {
            return WESTERN.name();
        }
        return decoder == null ? "UTF-8" : decoder.charset().name();
    }

    /** Whether some bytes were not Unicode, so that their code page was a guess. */
    boolean hasGuessed() {
        return hasWesternBytes;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || decodeMore())) {
            int taken = Math.min(length - count, chars.remaining());
            chars.get(buffer, offset + count, taken);
            count += clean(buffer, offset + count, taken);
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Drops the marks and mends the line ends of some characters in place, and gives how many are left. */
    private int clean(char[] buffer, int from, int count) {
        int end = from;
        boolean wasReturn = afterReturn;
        for (int i = from; i < from + count; i++) {
            char next = buffer[i];
            if (next != BYTE_ORDER_MARK && next != END_OF_FILE_MARK && !(wasReturn && next == '\n')) {
                buffer[end++] = next == '\r' ? '\n' : next;
            }
            wasReturn = next == '\r';
        }
        afterReturn = wasReturn;
        return end - from;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        while (chars.position() == 0 && (!ended || bytes.hasRemaining())) {
            bytes.compact();
            int wanted = bytes.remaining();
            int read = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), wanted);
            ended |= read < wanted;
            bytes.position(bytes.position() + read).flip();
            if (decoder == null) {
                Charset wide = wideEncoding();
                decoder = wide == null ? StandardCharsets.UTF_8.newDecoder() : lenient(wide);
            }
            while (decoder.decode(bytes, chars, ended).isError() && chars.hasRemaining()) {
                chars.put(new String(new byte[] {bytes.get()}, WESTERN));
                hasWesternBytes = true;
            }
        }
        return chars.flip().hasRemaining();
    }

    private static CharsetDecoder lenient(Charset charset) {
        return charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    private @Nullable Charset wideEncoding() {
        int size = Math.min(bytes.limit(), SAMPLE);
        if (size >= 4 && (bytes.getInt(0) == 0xfffe0000 || bytes.getInt(0) == 0x0000feff)) {
            return Charset.forName(bytes.get(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < size; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        int mark = size < 2 ? 0 : bytes.getChar(0);
        if (mark == 0xfffe || (zeros[1] > size / 4 && zeros[0] <= size / 16)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xfeff || (zeros[0] > size / 4 && zeros[1] <= size / 16) ? StandardCharsets.UTF_16BE : null;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
