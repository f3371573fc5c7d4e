/** Chemical equilibrium by least free energy. */
@SuppressWarnings("module") // The command line is compiled after this module.
module retort.equilibrium {
    requires static transitive org.jspecify;
    requires org.snakeyaml.engine;
    requires retort.lp;

    exports retort.equilibrium;
    exports retort.equilibrium.mixture;
    exports retort.equilibrium.solver;
    exports retort.equilibrium.thermo to
            retort.cli;
}
