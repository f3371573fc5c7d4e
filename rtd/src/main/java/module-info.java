/** What a vessel does to residence times. */
module retort.rtd {
    requires static transitive org.jspecify;
    requires hipparchus.core;
    requires hipparchus.optim;
    requires org.apache.commons.numbers.gamma;

    exports retort.rtd;
    exports retort.rtd.fit;
    exports retort.rtd.tracer;
}
