package retort.cli.view;

/** One thing to look at: a section of the report, and a file in the output folder. */
public sealed interface Exhibit permits Table, Listing, Plot, HeatMap, Drawing {
    /** The file's name without its extension. Characters that a file name cannot hold are replaced on writing. */
    String name();

    /** The heading. */
    String title();
}
