/** Linear programs: the simplex solver, and MPS and LP files. What is exported to the command line alone may change. */
@SuppressWarnings("module") // The command line is compiled after this module.
module retort.lp {
    requires static transitive org.jspecify;
    requires hipparchus.core;

    exports retort.lp;
    exports retort.lp.format;
    exports retort.lp.names to
            retort.cli;
    exports retort.lp.parametric to
            retort.cli;
    exports retort.lp.plan to
            retort.cli;
    exports retort.lp.reformulation to
            retort.cli;
    exports retort.lp.tableau to
            retort.cli;
}
