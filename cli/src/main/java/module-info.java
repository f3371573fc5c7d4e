/** The command line: scenario files in, tables and plots out. */
module retort.cli {
    requires static transitive org.jspecify;
    requires de.siegmar.fastcsv;
    requires hipparchus.core;
    requires info.picocli;
    requires org.dhatim.fastexcel.reader;
    requires retort.equilibrium;
    requires retort.lp;
    requires retort.mixing;
    requires retort.rtd;
    requires tools.jackson.core;
}
