package retort.cli.catalog;

import retort.cli.input.Resources;

/** A small scenario of each kind, for a user to start from. */
public final class Starters {
    private Starters() {}

    /** The text of the starter for one of {@link Catalog#KINDS}. */
    public static String of(String kind) {
        return Resources.text(Starters.class, "starters/" + kind + ".json");
    }
}
