/** Linear programs. */
@SuppressWarnings("module") // The command line is compiled after this module.
module retort.lp {
    requires static transitive org.jspecify;
    requires hipparchus.core;

    exports retort.lp;
    exports retort.lp.format;
    exports retort.lp.parametric;
    exports retort.lp.plan;
    exports retort.lp.reformulation to
            retort.cli;
    exports retort.lp.tableau to
            retort.cli;
}
