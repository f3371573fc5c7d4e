package retort.cli.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.output.OutputFolder;
import retort.cli.study.SplitSweep;
import retort.cli.view.Numbers;

/** Hands a sweep's unfinished shards to Slurm. The scripts and their logs go in the output folder's {@code slurm}. */
public final class Submission {
    /** What sbatch --parsable prints, among any notices of the site's: the job's id, and perhaps its cluster. */
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");

    private final JobScripts scripts;
    private final SplitSweep sweep;
    private final Path home;
    private final List<Integer> unfinished;

    /** Checks the output folder and writes the scripts. */
    public Submission(JobScripts scripts) {
        this.scripts = scripts;
        sweep = scripts.sweep();
        sweep.checkFolder(scripts.force());
        unfinished = sweep.unfinished();
        home = sweep.folder().resolve("slurm");
        try (OutputFolder folder = new OutputFolder(home, "slurm", scripts.force())) {
            folder.write(JobScripts.SHARDS, scripts.shards());
            folder.write(JobScripts.MERGE, scripts.merge());
            folder.commit();
        }
    }

    /** The scripts, and the commands that would submit them. */
    public String describe() {
        String submit = unfinished.isEmpty()
                ? JobScripts.words(merge(""))
                : "array=$(" + JobScripts.words(array()) + ")\n" + String.join(" ", merge("${array%%;*}"));
        return home.resolve(JobScripts.SHARDS) + ":\n" + scripts.shards() + "\n"
                + home.resolve(JobScripts.MERGE) + ":\n" + scripts.merge()
                + "\nNothing was submitted. These commands would do it:\n"
                + "cd " + JobScripts.quote(home.toAbsolutePath().toString()) + "\n" + submit + "\n";
    }

    /** Submits the jobs, and says what was done. */
    public String submit() {
        sweep.claimFolder(scripts.force());
        String array = unfinished.isEmpty() ? "" : sbatch(array(), "");
        String shards = array.isEmpty()
                ? "All shards are finished already.\n"
                : "Submitted job array " + array + ": " + unfinished.size() + " of "
                        + Numbers.count(sweep.shards(), "shard") + ", for a sweep of "
                        + Numbers.count(sweep.points(), "point") + ".\n";
        String merge = sbatch(merge(array), shards);
        return shards + "Submitted merge job " + merge + ", which writes the results to " + sweep.folder() + ".\n"
                + "The logs are in " + home + ". If a shard is lost, this same command submits it again.\n";
    }

    private List<String> array() {
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i < unfinished.size(); i++) {
            int first = unfinished.get(i);
            while (i + 1 < unfinished.size() && unfinished.get(i + 1) == unfinished.get(i) + 1) {
                i++;
            }
            ranges.add(first == unfinished.get(i) ? "" + first : first + "-" + unfinished.get(i));
        }
        return List.of("sbatch", "--parsable", "--array=" + String.join(",", ranges), JobScripts.SHARDS);
    }

    /**
     * The merge follows the array however that ends. With afterok it would wait for ever behind a shard with one failed
     * point; this way it either writes the results or names the shards that are missing.
     */
    private static List<String> merge(String array) {
        return array.isEmpty()
                ? List.of("sbatch", "--parsable", JobScripts.MERGE)
                : List.of("sbatch", "--parsable", "--dependency=afterany:" + array, JobScripts.MERGE);
    }

    /** Runs sbatch and gives the job's id. A failure also tells what was {@code done} before. */
    private String sbatch(List<String> command, String done) {
        String problem;
        try {
            Process process = new ProcessBuilder(command)
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String reply = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            Matcher id = JOB_ID.matcher(reply);
            if (process.onExit().join().exitValue() == 0 && id.find()) {
                return id.group(1);
            }
            problem = "Slurm refused " + command.get(command.size() - 1) + ": " + reply;
        } catch (IOException e) {
            problem = "cannot start sbatch; run this on a node of the cluster, or see the scripts with --dry-run";
        }
        throw new InputException(Location.of("retort slurm"), (problem + ". " + done).strip());
    }
}
