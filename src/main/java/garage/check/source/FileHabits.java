package garage.check.source;

import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import garage.check.trial.Finding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files that a program uses, as its runs on the probes showed.
 *
 * @param supplied what each run finds in its folder
 * @param read those of them from which it reads the test
 * @param runs with those files: the one run that understood its probe, or else the runs on all of them
 */
record FileHabits(List<NamedFile> supplied, List<NamedFile> read, List<ProbeRun> runs, List<Finding> notices) {
    static final FileHabits NONE = new FileHabits(List.of(), List.of(), List.of(), List.of());

    boolean answers() {
        return runs.get(0).isUnderstood() && runs.get(0).run().succeeded();
    }

    boolean answersCleanly() {
        return runs.get(0).answersCleanly();
    }

    boolean isBetterThan(FileHabits other) {
        return runs.get(0).merit() > other.runs.get(0).merit();
    }

    boolean behavesLike(FileHabits other) {
        return !ProbeRun.differ(runs, other.runs);
    }

    boolean complainsOf(String path) {
        return runs.get(0).run().errors().contains(path);
    }

    /** Whether it read or wrote a file through the stand-in for this string. */
    boolean uses(StringLiteral string) {
        String start = NamedFile.plain(StandIns.of(string.fixedStart()));
        return !start.isEmpty()
                && Stream.concat(
                                read.stream().map(NamedFile::supplied),
                                runs.stream().flatMap(each -> each.written().keySet().stream()))
                        .anyMatch(file -> NamedFile.plain(file).startsWith(start));
    }

    /** The file that holds its answer, if standard output does not. */
    Optional<String> answerFile() {
        return ProbeRun.answerFile(runs);
    }
}
