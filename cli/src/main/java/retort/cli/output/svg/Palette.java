package retort.cli.output.svg;

import retort.cli.view.Series;

/** Colours that stay apart for colour-blind readers, and patterns that stay apart without any colour. */
final class Palette {
    /** Okabe and Ito's Color Universal Design set, without its yellow, which is faint on white. */
    private static final String[] COLORS = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000", "#56b4e9"};

    /** Their number is coprime to that of the colours, so no pair repeats before the 35th series. */
    private static final String[] DASHES = {"", "8 4", "2 3", "10 3 2 3", "4 3"};

    /** Evenly spaced samples of viridis (van der Walt and Smith, CC0), whose lightness rises steadily. */
    private static final int[] RAMP = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private Palette() {}

    static String color(int position) {
        return position == Series.GREY ? "#888" : COLORS[Math.floorMod(position, COLORS.length)];
    }

    /** The dash array of a plot's nth line; empty for a solid one. */
    static String dashes(Series.Stroke stroke, int nth) {
        return switch (stroke) {
            case AUTOMATIC -> DASHES[nth % DASHES.length];
            case SOLID -> DASHES[0];
            case DASHED -> DASHES[1];
            case DOTTED -> DASHES[2];
        };
    }

    /** The colour of a heat map at a share, from 0 to 1, of its range. */
    static String ramp(double share) {
        double position = share * (RAMP.length - 1);
        int below = Math.min((int) position, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = RAMP[below] >> shift & 0xff;
            int to = RAMP[below + 1] >> shift & 0xff;
            rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
