package retort.cli.study.block;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Status;

/** A block as bytes that stand alone: each layout is spelled out where the block first uses it. */
public final class BlockCodec {
    private BlockCodec() {}

    public static ByteBuffer encode(Block block) {
        Packet out = new Packet().putLong(block.first()).putInt(block.rows().size());
        List<Layout> layouts = new ArrayList<>();
        for (Row row : block.rows()) {
            int known = layouts.indexOf(row.layout());
            out.putInt(known);
            if (known < 0) {
                layouts.add(row.layout());
                out.putInt(row.layout().cells().size());
                for (Layout.Cell cell : row.layout().cells()) {
                    out.putText(cell.path())
                            .putInt(cell.type().ordinal())
                            .putInt(cell.slot())
                            .putBytes(cell.lead());
                }
                out.putBytes(row.layout().tail());
            }
            out.putText(row.status().name()).putInt(row.remarks().size());
            for (String remark : row.remarks()) {
                out.putText(remark);
            }
            out.putNumbers(row.numbers());
            out.putInt(row.texts().length);
            for (String text : row.texts()) {
                out.putText(text);
            }
        }
        return out.finish();
    }

    public static Block decode(ByteBuffer in) {
        long first = in.getLong();
        int count = in.getInt();
        List<Layout> layouts = new ArrayList<>();
        List<Row> rows = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int known = in.getInt();
            if (known < 0) {
                known = layouts.size();
                layouts.add(layout(in));
            }
            Status status = Status.valueOf(Packet.text(in));
            rows.add(new Row(status, List.of(texts(in)), layouts.get(known), Packet.numbers(in), texts(in)));
        }
        return new Block(first, rows);
    }

    private static Layout layout(ByteBuffer in) {
        Layout.Type[] types = Layout.Type.values();
        List<Layout.Cell> cells = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            cells.add(new Layout.Cell(Packet.text(in), types[in.getInt()], in.getInt(), Packet.bytes(in)));
        }
        return new Layout(cells, Packet.bytes(in));
    }

    private static String[] texts(ByteBuffer in) {
        String[] texts = new String[in.getInt()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = Packet.text(in);
        }
        return texts;
    }
}
