package garage.check.source;

import garage.check.compile.Language;
import garage.check.compile.SourcePaths;
import garage.check.trial.Computer;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Probe;
import garage.check.trial.Run;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a program's {@link FileHabits}: supplies guessed files until it answers, then takes away those it can do without. */
public final class FileHabitSearch {
    private static final int MOST_COMPLAINTS = 3;

    private final SourceProgram program;
    private final SourcePaths paths;
    private final Duration limit;
    private final Computer computer;
    /** The guesses whose arrival changed what the program did. Only they are worth a run each. */
    private final List<SourcePaths.Name> suspects = new ArrayList<>();

    private List<SourcePaths.Name> supplied = new ArrayList<>();
    /** With those files: the one run that understood its probe, or else the runs on all of them. */
    private List<ProbeRun> runs = List.of();

    private FileHabitSearch(SourceProgram program, Duration limit, Computer computer) {
        this.program = program;
        this.limit = limit;
        this.computer = computer;
        paths = program.source().paths;
    }

    public static FileHabits run(SourceProgram program, Duration timeLimit, Computer computer)
            throws IOException, InterruptedException {
        List<Duration> limits = Probe.timeLimits(timeLimit);
        FileHabitSearch search = new FileHabitSearch(program, limits.get(0), computer);
        search.supplyUntilUnderstood();
        if (search.mayNeedMoreTime(timeLimit)) {
            search = new FileHabitSearch(program, limits.get(1), computer);
            search.supplyUntilUnderstood();
        }
        return search.habits(search.keepWhatItReads());
    }

    private boolean mayNeedMoreTime(Duration timeLimit) {
        return runs.stream().anyMatch(each -> each.run().timedOut())
                && !(timeLimit.equals(limit) ? suspects : supplied).isEmpty();
    }

    /** A program that needs no file gets none. A name that it puts together as it runs shows only in its complaint. */
    private void supplyUntilUnderstood() throws IOException, InterruptedException {
        runs = observe(supplied, List.of(Probe.values()));
        for (int round = 0; round <= MOST_COMPLAINTS + 1 && !isUnderstood(runs); round++) {
            int before = supplied.size();
            Stream.of(
                            paths.likelyNames(),
                            missingFile(),
                            round == 0 ? List.<SourcePaths.Name>of() : paths.unlikelyNames())
                    .flatMap(List::stream)
                    .filter(name -> supplied.stream().noneMatch(known -> isSame(known, name)))
                    .forEachOrdered(supplied::add);
            List<ProbeRun> withMore = supplied.size() == before ? runs : observe(supplied, List.of(Probe.values()));
            if (differ(runs, withMore)) {
                suspects.addAll(supplied.subList(before, supplied.size()));
                runs = withMore;
            }
        }
    }

    private List<SourcePaths.Name> missingFile() {
        String errors = runs.get(0).run().errors();
        Language language = program.source().language;
        return language
                .missingFileIn(errors)
                .map(file -> paths.nameOf(
                        file, language.lineIn(errors, program.build()).orElse(0)))
                .stream()
                .toList();
    }

    /** Tries each file's folder in its place, since that is all that writing needs. Gives the files that made a difference. */
    private List<SourcePaths.Name> keepWhatItReads() throws IOException, InterruptedException {
        List<SourcePaths.Name> read = new ArrayList<>();
        for (SourcePaths.Name name :
                suspects.stream().filter(each -> !each.isFolder()).toList()) {
            List<SourcePaths.Name> fewer = supplied.stream()
                    .map(each -> each.equals(name) ? name.folder() : each)
                    .toList();
            List<ProbeRun> without =
                    observe(fewer, runs.stream().map(ProbeRun::probe).toList());
            if (isUnderstood(without)) {
                supplied = fewer;
                runs = without;
            } else if (isUnderstood(runs) || (differ(runs, without) && isRepeatable())) {
                read.add(name);
            }
        }
        return read;
    }

    /** A program that prints the time, or memory that it never set, differs from run to run with any files. */
    private boolean isRepeatable() throws IOException, InterruptedException {
        return !differ(runs, observe(supplied, List.of(Probe.values())));
    }

    private List<ProbeRun> observe(List<SourcePaths.Name> names, List<Probe> probes)
            throws IOException, InterruptedException {
        List<ProbeRun> all = new ArrayList<>();
        for (Probe probe : probes) {
            ProbeRun seen = observe(names, probe);
            if (seen.run().timedOut() && computer.waitWhileBusy()) {
                seen = observe(names, probe);
            }
            if (seen.isUnderstood()) {
                return List.of(seen);
            }
            all.add(seen);
        }
        return all;
    }

    private ProbeRun observe(List<SourcePaths.Name> names, Probe probe) throws IOException, InterruptedException {
        try (RunFolder folder = program.folderWith(names, probe.trial.input())) {
            Run run =
                    program.runIn(folder, program.build().command().in(folder.path), probe.trial.input(), () -> limit);
            return new ProbeRun(probe, run, folder.written());
        }
    }

    private static boolean isUnderstood(List<ProbeRun> runs) {
        return runs.get(0).isUnderstood();
    }

    private static boolean differ(List<ProbeRun> some, List<ProbeRun> others) {
        return !some.stream()
                .map(ProbeRun::outcome)
                .toList()
                .equals(others.stream().map(ProbeRun::outcome).toList());
    }

    private static boolean isSame(SourcePaths.Name name, SourcePaths.Name other) {
        return new File(name.supplied().replaceFirst("^\\./", ""))
                .equals(new File(other.supplied().replaceFirst("^\\./", "")));
    }

    private FileHabits habits(List<SourcePaths.Name> read) {
        Optional<String> answerFile =
                runs.stream().flatMap(each -> each.answerFile().stream()).findFirst();
        // Judges do provide /dev/stdin, and some ./dev/stdin.
        Stream<Finding> reads = read.stream()
                .filter(name -> !name.written().endsWith("dev/stdin"))
                .map(name ->
                        notice(name, "reads \"%s\", so it is given each test under that name", "read standard input"));
        Stream<Finding> writes = answerFile.stream()
                .map(file -> notice(
                        paths.nameOf(file, 0),
                        "writes \"%s\", so that is taken as its output",
                        "print to standard output"));
        return new FileHabits(
                List.copyOf(supplied), answerFile, Stream.concat(reads, writes).toList());
    }

    private Finding notice(SourcePaths.Name name, String habit, String remedy) {
        return program.source()
                .at(
                        name.line(),
                        "your program " + habit.formatted(Excerpt.firstLines(name.written(), 1)) + "; for most judges, "
                                + remedy + " instead");
    }
}
