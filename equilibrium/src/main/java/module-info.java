/** Chemical equilibrium by least free energy. */
module retort.equilibrium {
    requires static transitive org.jspecify;
    requires retort.lp;
}
