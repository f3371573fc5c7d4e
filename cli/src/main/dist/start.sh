# Starts the JVM. A launcher sets these and then sources this file:
#   jar       the program
#   cache     a folder for the class archive, which need not exist or be writable
#   launcher  its own absolute path, for the job scripts that Retort writes

java=java
[ -z "${JAVA_HOME:-}" ] || java=$JAVA_HOME/bin/java
command -v "$java" >/dev/null || { echo "retort: needs Java 17 or newer, on the PATH or in JAVA_HOME" >&2; exit 1; }

# Java 17 reads file names in the locale's encoding, and would lose every accent in the plain C locale.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# A static archive of the classes that a run loads halves the start-up. Retort runs without one all the same,
# so a failure leaves an empty file, and is not tried again on every run.
archive=$cache/retort.jsa
if { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]; } && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    {
        "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$archive.$$.list" -cp "$jar" retort.cli.Rehearsal &&
            "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
                -XX:SharedArchiveFile="$archive.$$" -cp "$jar" || : >"$archive.$$"
        mv -f "$archive.$$" "$archive" || :
        rm -f "$archive.$$.list"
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
