package garage.check.source;

import garage.check.compile.Escapes;
import garage.check.compile.Language;
import garage.check.source.NamedFile.Content;
import garage.check.trial.Computer;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Probe;
import garage.check.trial.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds a program's {@link FileHabits}: supplies guessed files until it answers, then takes away those it can do without. */
final class FileHabitSearch {
    private static final int MOST_COMPLAINTS = 3;
    private static final int MOST_REAL_FILES = 6;
    /** Enough to find two files among all guesses by halving. */
    private static final int MOST_GROUPS = 24;
    /** If a program's runs differ anyway, every guess is a suspect, and only the likeliest are tried. */
    private static final int MOST_UNSTEADY = 3;

    private final SourceProgram program;
    private final FileGuesses guesses;
    private final Duration limit;
    private final Computer computer;
    /** The guesses whose arrival changed what the program did. Only they are worth a run each. */
    private final List<NamedFile> suspects = new ArrayList<>();

    private List<NamedFile> supplied = new ArrayList<>();
    /** With those files: the one run that understood its probe, or else the runs on all of them. */
    private List<ProbeRun> runs = List.of();

    private FileHabitSearch(SourceProgram program, Duration limit, Computer computer) {
        this.program = program;
        this.limit = limit;
        this.computer = computer;
        guesses = new FileGuesses(program.source());
    }

    static SourceProgram run(SourceProgram program, Duration timeLimit, Computer computer)
            throws IOException, InterruptedException {
        List<Duration> limits = Probe.timeLimits(timeLimit);
        FileHabitSearch search = new FileHabitSearch(program, limits.get(0), computer);
        search.supplyUntilUnderstood();
        if (search.mayNeedMoreTime(timeLimit)) {
            search = new FileHabitSearch(program, limits.get(1), computer);
            search.supplyUntilUnderstood();
        }
        search.tryTheUsersOwnContents();
        return new SourceProgram(
                program.source(), program.build(), search.habits(search.keepWhatItReads(timeLimit)), program.runner());
    }

    private boolean mayNeedMoreTime(Duration timeLimit) {
        return timesOut(runs) && !(timeLimit.equals(limit) ? suspects : supplied).isEmpty();
    }

    /** A program that needs no file gets none. A name that it puts together as it runs shows only in its complaint. */
    private void supplyUntilUnderstood() throws IOException, InterruptedException {
        supplied.addAll(guesses.surroundings());
        runs = observe(supplied, List.of(Probe.values()));
        // A program may take a folder of the user's as the sign that it is not on a judge.
        if (!isUnderstood(runs) && !supplied.isEmpty()) {
            takeIfUnderstood(List.of());
        }
        for (int round = 0; round <= MOST_COMPLAINTS + 1 && !isUnderstood(runs); round++) {
            int before = supplied.size();
            Stream.of(guesses.likely(), missingFile(), round == 0 ? List.<NamedFile>of() : guesses.unlikely())
                    .flatMap(List::stream)
                    .filter(name -> supplied.stream().noneMatch(known -> known.isAt(name.supplied())))
                    .forEachOrdered(supplied::add);
            List<ProbeRun> withMore = supplied.size() == before ? runs : observe(supplied, List.of(Probe.values()));
            if (ProbeRun.differ(runs, withMore)) {
                suspects.addAll(supplied.subList(before, supplied.size()));
                runs = withMore;
            }
        }
    }

    /**
     * A real file may hold something other than a test, such as a table. Copies are kept only if the program then answers
     * the probe, which it cannot do from an old test.
     */
    private void tryTheUsersOwnContents() throws IOException, InterruptedException {
        List<NamedFile> real = supplied.stream()
                .filter(file -> file.content() == Content.TEST && file.real().isFile())
                .filter(file -> file.real().length() <= Run.MOST_OUTPUT_BYTES)
                .toList();
        List<NamedFile> copies = supplied.stream()
                .map(file -> real.contains(file) ? file.holding(Content.COPY) : file)
                .toList();
        if (!isUnderstood(runs) && !real.isEmpty()) {
            takeIfUnderstood(copies);
        }
        for (NamedFile test : real.stream().limit(MOST_REAL_FILES).toList()) {
            if (!isUnderstood(runs) && real.size() > 1) {
                takeIfUnderstood(replaced(copies, test.holding(Content.COPY), test));
            }
        }
    }

    private void takeIfUnderstood(List<NamedFile> files) throws IOException, InterruptedException {
        List<ProbeRun> tried = observe(files, List.of(Probe.values()));
        if (isUnderstood(tried)) {
            supplied = files;
            runs = tried;
            suspects.clear();
            files.stream().filter(file -> file.content() == Content.TEST).forEach(suspects::add);
        }
    }

    private static List<NamedFile> replaced(List<NamedFile> files, NamedFile old, NamedFile other) {
        return files.stream().map(each -> each.equals(old) ? other : each).toList();
    }

    private List<NamedFile> missingFile() {
        String errors = runs.get(0).run().errors();
        Language language = program.source().language;
        return language
                .missingFileIn(errors)
                .map(file -> guesses.nameOf(
                        file, language.lineIn(errors, program.build()).orElse(0)))
                .stream()
                .toList();
    }

    /**
     * Tries the folders of a group of files in their place, since that is all that writing needs, and halves a group that is
     * missed. Gives the files that made a difference.
     */
    private List<NamedFile> keepWhatItReads(Duration timeLimit) throws IOException, InterruptedException {
        List<NamedFile> read = new ArrayList<>();
        boolean isSteady = suspects.isEmpty() || isUnderstood(runs) || isRepeatable(supplied, runs);
        Deque<List<NamedFile>> groups = new ArrayDeque<>();
        if (isSteady) {
            pushHalves(suspects, groups);
        } else {
            suspects.stream().limit(MOST_UNSTEADY).map(List::of).forEach(groups::add);
        }
        for (int tries = 0; tries < MOST_GROUPS && !groups.isEmpty(); tries++) {
            List<NamedFile> group = groups.pop();
            List<NamedFile> fewer = supplied.stream()
                    .map(file -> group.contains(file) ? file.folder() : file)
                    .toList();
            List<Probe> probes = runs.stream().map(ProbeRun::probe).toList();
            List<ProbeRun> without = observe(fewer, probes);
            // A slow moment must not pass for a need of the file.
            if (group.size() == 1 && timesOut(without) && !timesOut(runs)) {
                without = new FileHabitSearch(program, timeLimit, computer).observe(fewer, probes);
            }
            if (isUnderstood(without)) {
                supplied = fewer;
                runs = without;
            } else if (isUnderstood(runs)
                    || (ProbeRun.differ(runs, without) && (isSteady || isRepeatable(fewer, without)))) {
                if (group.size() == 1) {
                    read.addAll(group);
                } else {
                    pushHalves(group, groups);
                }
            }
        }
        return read;
    }

    private static void pushHalves(List<NamedFile> files, Deque<List<NamedFile>> groups) {
        int middle = files.size() / 2;
        Stream.of(files.subList(middle, files.size()), files.subList(0, middle))
                .filter(half -> !half.isEmpty())
                .forEach(groups::push);
    }

    private static boolean timesOut(List<ProbeRun> runs) {
        return runs.stream().anyMatch(each -> each.run().timedOut());
    }

    /** A program that prints the time, or memory that it never set, differs from run to run. */
    private boolean isRepeatable(List<NamedFile> files, List<ProbeRun> first) throws IOException, InterruptedException {
        return !ProbeRun.differ(first, observe(files, List.of(Probe.values())));
    }

    private List<ProbeRun> observe(List<NamedFile> names, List<Probe> probes) throws IOException, InterruptedException {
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

    private ProbeRun observe(List<NamedFile> names, Probe probe) throws IOException, InterruptedException {
        try (RunFolder folder = program.folderWith(names, probe.trial.input())) {
            Run run =
                    program.runIn(folder, program.build().command().in(folder.path), probe.trial.input(), () -> limit);
            return new ProbeRun(probe, run, folder.written());
        }
    }

    private static boolean isUnderstood(List<ProbeRun> runs) {
        return runs.get(0).isUnderstood();
    }

    private FileHabits habits(List<NamedFile> read) {
        // Judges do provide /dev/stdin, and some ./dev/stdin.
        Stream<Finding> reads = read.stream()
                .filter(name -> !name.written().endsWith("dev/stdin"))
                .map(name ->
                        notice(name, "reads \"%s\", so it is given each test under that name", "read standard input"));
        Stream<Finding> writes = ProbeRun.answerFile(runs).stream()
                .map(file -> notice(
                        guesses.nameOf(file, 0),
                        "writes \"%s\", so that is taken as its output",
                        "print to standard output"));
        return new FileHabits(
                List.copyOf(supplied), read, runs, Stream.concat(reads, writes).toList());
    }

    private Finding notice(NamedFile name, String habit, String remedy) {
        return program.source()
                .at(
                        name.line(),
                        "your program " + habit.formatted(Excerpt.firstLines(Escapes.visible(name.written()), 1))
                                + "; for most judges, " + remedy + " instead");
    }
}
