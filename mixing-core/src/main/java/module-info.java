/** What comes out of a vessel, given kinetics, feeds and a residence time distribution. */
module retort.mixing {
    requires static transitive org.jspecify;
    requires transitive retort.rtd;
    requires hipparchus.core;

    exports retort.mixing;
    exports retort.mixing.kinetics;
    exports retort.mixing.micromixing;
    exports retort.mixing.network;
}
