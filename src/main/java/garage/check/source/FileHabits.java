package garage.check.source;

import garage.check.compile.Escapes;
import garage.check.compile.SourceFile;
import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files that a program uses, as its runs on the probes showed.
 *
 * @param supplied what each run finds in its folder
 * @param read those of them from which it reads the test; before {@link ReadFileSearch}, all from which it may
 * @param runs with those files: the one run that understood its probe, or else the runs on all of them
 */
record FileHabits(List<NamedFile> supplied, List<NamedFile> read, List<ProbeRun> runs) {
    static final FileHabits NONE = new FileHabits(List.of(), List.of(), List.of());

    FileHabits reading(List<NamedFile> files) {
        return new FileHabits(supplied, files, runs);
    }

    boolean isUnderstood() {
        return runs.get(0).isUnderstood();
    }

    boolean answers() {
        return isUnderstood() && runs.get(0).run().succeeded();
    }

    boolean answersCleanly() {
        return runs.get(0).answersCleanly();
    }

    boolean timesOut() {
        return runs.stream().anyMatch(each -> each.run().timedOut());
    }

    boolean isBetterThan(FileHabits other) {
        return runs.get(0).merit() > other.runs.get(0).merit();
    }

    boolean behavesLike(FileHabits other) {
        return runs.stream()
                .map(ProbeRun::outcome)
                .toList()
                .equals(other.runs.stream().map(ProbeRun::outcome).toList());
    }

    String errors() {
        return runs.get(0).run().errors();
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
        return runs.stream().flatMap(each -> each.answerFile().stream()).findFirst();
    }

    /** What a run that left this text in the answer file has printed. */
    String outputOf(Run run, String inFile) {
        boolean isInFile = !inFile.isBlank()
                && mayBeOutput(run, inFile)
                && (isAnswerFileConfirmed() || run.output().isBlank());
        return isInFile ? inFile : run.output();
    }

    private boolean isAnswerFileConfirmed() {
        return runs.stream()
                .anyMatch(each -> each.answerFile()
                        .map(each.written()::get)
                        .filter(text -> mayBeOutput(each.run(), text))
                        .isPresent());
    }

    /** A file with no number in it, from a program that never got to its end, is as likely a log. */
    private static boolean mayBeOutput(Run run, String inFile) {
        return run.succeeded() || inFile.chars().anyMatch(Character::isDigit);
    }

    Stream<Finding> notices(SourceFile source) {
        // Judges do provide /dev/stdin, and some ./dev/stdin.
        Stream<Finding> reads = read.stream()
                .filter(name -> !name.written().endsWith("dev/stdin"))
                .map(
                        name -> notice(
                                source,
                                name,
                                "reads \"%s\", so it is given each test under that name; for most judges, read standard input instead"));
        Stream<Finding> writes = answerFile().stream()
                .filter(file -> isAnswerFileConfirmed())
                .map(file -> new FileGuesses(source).nameOf(file, 0))
                .map(
                        name -> notice(
                                source,
                                name,
                                "writes \"%s\", so that is taken as its output; for most judges, print to standard output instead"));
        return Stream.concat(reads, writes);
    }

    private static Finding notice(SourceFile source, NamedFile name, String habit) {
        String shown = Excerpt.firstLines(Escapes.visible(name.written()), 1);
        return source.at(name.line(), "your program " + habit.formatted(shown));
    }
}
