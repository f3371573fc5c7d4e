package retort.cli.command;

/** The version of this build. */
final class Version {
    private Version() {}

    /** It is in the jar's manifest, so classes run from a build folder have none. */
    static String number() {
        String version = Version.class.getPackage().getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}
