/** Linear programs. */
module retort.lp {
    requires static transitive org.jspecify;

    exports retort.lp;
    exports retort.lp.format;
    exports retort.lp.reformulation;
}
