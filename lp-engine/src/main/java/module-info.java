/** Linear programs. */
module retort.lp {
    requires static transitive org.jspecify;
    requires transitive hipparchus.core;

    exports retort.lp;
    exports retort.lp.format;
    exports retort.lp.parametric;
    exports retort.lp.plan;
    exports retort.lp.reformulation;
    exports retort.lp.tableau;
}
