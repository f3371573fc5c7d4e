package retort.cli.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;

/**
 * Measures what a file really unpacks to, before it is parsed. That is many times quicker than reading its cells, so a
 * table past a limit is refused within seconds, and the sizes that a zip file states need not be trusted.
 */
final class Unpacked {
    /** A sheet is streamed, and its XML is several times the size of the same table as text. */
    private static final long MAX_STREAMED = 400 * InputFile.MEGABYTE;

    private static final long MAX_HELD = 24 * InputFile.MEGABYTE;

    /** The parts of a workbook that are held in memory. */
    private static final Pattern HELD =
            Pattern.compile("(?i)(sharedStrings|styles|workbook|Content_Types])\\.xml$|\\.rels$");

    /** A character takes up to eight bytes in XML, as in {@code &#12345;}. */
    private static final int LONGEST_XML_TEXT = 8 * TableLimits.LONGEST_ROW;

    /** The last five bytes of a row's closing tag. */
    private static final long ROW_END = 0x2f726f773eL;

    private static final long FIVE_BYTES = 0xffffffffffL;
    private static final int BUFFER = 1 << 16;

    private Unpacked() {}

    /** Checks the size of a text file, gzipped or not, and its number of lines in any encoding. */
    static void requireModerateText(InputFile file) throws IOException {
        long returns = 0;
        long feeds = 0;
        long rows = 0;
        // This count may fall a little short, and that of the cells has the last word.
        boolean filled = false;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = file.open()) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    byte next = buffer[i];
                    if (next == '\n' || next == '\r') {
                        feeds += next == '\n' ? 1 : 0;
                        returns += next == '\r' ? 1 : 0;
                        rows += filled ? 1 : 0;
                        filled = false;
                    } else if (next >= '0' && next != ';' && next != '|') {
                        filled = true;
                    }
                }
                if (rows > TableLimits.MAX_ROWS || Math.max(returns, feeds) > TableLimits.MAX_LINES) {
                    throw TableLimits.tooManyRowsOrColumns(Location.of(file.name()));
                }
            }
        }
    }

    static void requireModerateWorkbook(InputFile file) throws IOException {
        Location where = Location.of(file.name());
        long streamed = 0;
        long held = 0;
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
                throw new InputException(
                        where, "is a zip file but not an xlsx workbook; save the table as xlsx or CSV");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    if (HELD.matcher(entry.getName()).find()) {
                        held += measure(in, MAX_HELD - held, false, where);
                    } else if (entry.getName().endsWith(".xml")) {
                        streamed += measure(
                                in, MAX_STREAMED - streamed, entry.getName().contains("worksheets/"), where);
                    }
                }
            }
        } catch (IllegalArgumentException | ZipException e) {
            throw new InputException(where, "cannot be read as an xlsx workbook: it is damaged or cut short");
        }
    }

    /** Returns the size of one part of a workbook. */
    private static long measure(InputStream in, long room, boolean isSheet, Location where) throws IOException {
        long size = 0;
        long lastTag = 0;
        long recent = 0;
        int rows = 0;
        byte[] buffer = new byte[BUFFER];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; isSheet && i < read; i++) {
                recent = (recent << 8 | buffer[i] & 0xff) & FIVE_BYTES;
                rows += recent == ROW_END ? 1 : 0;
                lastTag = buffer[i] == '<' ? size + i : lastTag;
            }
            size += read;
            if (size > room) {
                throw new InputException(
                        where, "is too large once unpacked: the limit is 400 MB of sheets and 24 MB of text");
            }
            if (rows > TableLimits.MAX_ROWS) {
                throw TableLimits.tooManyRowsOrColumns(where);
            }
            if (isSheet && size - lastTag > LONGEST_XML_TEXT) {
                throw TableLimits.rowTooLong(where);
            }
        }
        return size;
    }
}
