# Starts the JVM. A launcher sets these and then sources this file:
#   jar       the program
#   cache     a folder for the class archives, which need not exist or be writable
#   launcher  its own absolute path, for the job scripts that Retort writes

java=java
[ -z "${JAVA_HOME:-}" ] || java=$JAVA_HOME/bin/java
found=$(command -v "$java") || { echo "retort: needs Java 17 or newer, on the PATH or in JAVA_HOME" >&2; exit 1; }
found=$(readlink -f "$found" 2>/dev/null || echo "$found")

# A runtime's release file tells its version without starting it. Java 8 keeps the file above its jre folder.
runtime=${found%/bin/java}
if [ -r "${runtime%/jre}/release" ]; then
    while IFS='"' read -r key version _; do
        case $key${version%%.*} in JAVA_VERSION=[0-9] | JAVA_VERSION=1[0-6])
            echo "retort: needs Java 17 or newer, but $found is $version; set JAVA_HOME to a newer one" >&2
            exit 1
            ;;
        esac
    done <"${runtime%/jre}/release"
fi

# Java 17 reads file names in the locale's encoding. It would lose every accent in the plain C locale, which is also
# what a locale that is not installed falls back to.
case $(locale charmap 2>&1) in ANSI_X3.4-1968 | ASCII | *locale:*) export LC_ALL=C.UTF-8 ;; esac

# A static archive of the classes that a run loads halves the start-up. It suits only the runtime that made it. Retort
# runs without one all the same, so a failure leaves an empty file, and is not tried again on every run.
cache=$cache$runtime
archive=$cache/retort.jsa
if { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ] || [ "$found" -nt "$archive" ]; } &&
    mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    {
        "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$archive.$$.list" -cp "$jar" retort.cli.Rehearsal &&
            "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
                -XX:SharedArchiveFile="$archive.$$" -cp "$jar" || : >"$archive.$$"
        mv -f "$archive.$$" "$archive" || :
        rm -f "$archive.$$.list"
        # A zip from another time zone may date its files in the future.
        for source in "$jar" "$found"; do [ ! "$source" -nt "$archive" ] || touch -r "$source" "$archive" || :; done
    } >/dev/null 2>&1 </dev/null
fi
[ -s "$archive" ] || archive=

terminal=false
[ ! -t 2 ] || terminal=true

# A run lasts seconds, so the optimizing compiler competes with it for the cores. These give it less code to compile,
# and keep code from profiling itself, at a third of its speed, while it waits in the queue.
jit="-XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=1000 -XX:FreqInlineSize=160 -XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0"
jit="$jit -XX:Tier4InvocationThreshold=40000 -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=4000000"

# Without -Xlog:disable, an archive made by another JDK would put a warning on standard output.
# shellcheck disable=SC2086 # jit and RETORT_JAVA_OPTS are lists of words.
exec "$java" -XX:+UseSerialGC -XX:-UsePerfData $jit -Xlog:disable ${archive:+"-XX:SharedArchiveFile=$archive"} \
    -Dretort.terminal=$terminal -Dretort.launcher="$launcher" ${RETORT_JAVA_OPTS:-} -cp "$jar" retort.cli.Main "$@"
