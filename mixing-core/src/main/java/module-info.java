/** What comes out of a vessel, given kinetics, feeds and a residence time distribution. */
@SuppressWarnings("module") // The command line is compiled after this module.
module retort.mixing {
    requires static transitive org.jspecify;
    requires transitive retort.rtd;
    requires hipparchus.core;
    requires hipparchus.optim;
    requires hipparchus.stat;
    requires retort.lp;

    exports retort.mixing;
    exports retort.mixing.design to
            retort.cli;
    exports retort.mixing.kinetics;
    exports retort.mixing.micromixing;
    exports retort.mixing.network;
}
