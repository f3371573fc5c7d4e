/** What a vessel does to residence times. */
module retort.rtd {
    requires static transitive org.jspecify;
    requires hipparchus.core;
    requires org.apache.commons.numbers.gamma;

    exports retort.rtd;
    exports retort.rtd.tracer;
}
