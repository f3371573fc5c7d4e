package retort.cli.output.svg;

/** Where a picture will be seen, which sets its size in pixels and whether it carries its own title. */
public enum Sheet {
    /** A file of its own. */
    FILE(640, 320, true),
    /** Under a heading in the report, on a wide screen or on paper. */
    PAGE(640, 300, false),
    /** Under a heading in the report, on a phone, where a shrunken wide picture could not be read. */
    PHONE(360, 230, false);

    final int width;
    final int plotHeight;
    final boolean titled;

    Sheet(int width, int plotHeight, boolean titled) {
        this.width = width;
        this.plotHeight = plotHeight;
        this.titled = titled;
    }
}
