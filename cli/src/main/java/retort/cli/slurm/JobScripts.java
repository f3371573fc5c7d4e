package retort.cli.slurm;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import retort.cli.study.SplitSweep;

/**
 * The two batch scripts of a sweep. Every word that comes from the user is quoted for the shell.
 *
 * @param scenario the arguments of {@code retort run} that give the scenario: its absolute path and any --set
 * @param directives options for sbatch, each of which {@link #isDirective}
 * @param force whether the jobs may replace the user's own files
 */
public record JobScripts(SplitSweep sweep, List<String> scenario, List<String> directives, boolean force) {
    static final String SHARDS = "shards.sh";
    static final String MERGE = "merge.sh";

    private static final String THREADS = " --threads \"${SLURM_CPUS_PER_TASK:-1}\"";

    /** Whether an option can stand on an #SBATCH line as it is. Slurm's own quoting there differs between versions. */
    public static boolean isDirective(String option) {
        return option.matches("--[a-z][\\w-]*(=[\\w.,:;=+/@%&|*\\[\\]()-]+)?");
    }

    /** With --resume, a task that is requeued or submitted again goes on from its checkpoint. */
    String shards() {
        String shard = " --shard \"$SLURM_ARRAY_TASK_ID/" + sweep.shards() + "\" --resume";
        List<String> own = List.of("--job-name=retort", "--array=0-" + (sweep.shards() - 1), "--output=shard-%a.log");
        return script(own, "run " + words(scenario) + shard);
    }

    String merge() {
        return script(List.of("--job-name=retort-merge", "--output=merge.log"), "merge " + folder());
    }

    private String script(List<String> own, String command) {
        StringBuilder text = new StringBuilder("#!/bin/sh\n");
        List<String> options = new ArrayList<>(own);
        options.add("--open-mode=append");
        options.addAll(directives);
        options.forEach(option -> text.append("#SBATCH ").append(option).append('\n'));
        return text + "exec " + words(launcher()) + " " + command + " --out " + folder() + (force ? " --force" : "")
                + THREADS + "\n";
    }

    private String folder() {
        return quote(sweep.folder().toAbsolutePath().toString());
    }

    /** How to start this same Retort on a node: by its launcher, or else as this JVM was started. */
    private static List<String> launcher() {
        String launcher = System.getProperty("retort.launcher", "");
        if (!launcher.isEmpty()) {
            return List.of(launcher);
        }
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(java, "-XX:+UseSerialGC", "-cp", classPath, "retort.cli.Main");
    }

    static String words(List<String> words) {
        return words.stream().map(JobScripts::quote).collect(Collectors.joining(" "));
    }

    static String quote(String word) {
        return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
