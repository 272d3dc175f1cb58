package garage.check.source;

import garage.check.compile.Build;
import garage.check.compile.CompileError;
import garage.check.compile.SourceFile;
import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import garage.check.process.ProcessRunner;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the strings that get a stand-in: at first only those that reach the user's files, and then each path of another
 * computer that trial runs show the program to use.
 */
public final class StandInSearch {
    /** Each takes a build. */
    private static final int MOST_TRIED_ALONE = 4;

    /** Builds a source, and does not run it. */
    public interface Builder {
        Build build(SourceFile source) throws CheckStopped, CompileError, IOException, InterruptedException;
    }

    private final SourceFile source;
    private final Builder builder;
    private final ProcessRunner runner;
    private final Duration timeLimit;
    private final Map<StandIns, SourceProgram> built = new HashMap<>();
    private SourceProgram best;

    private StandInSearch(SourceFile source, Builder builder, ProcessRunner runner, Duration timeLimit)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        this.source = source;
        this.builder = builder;
        this.runner = runner;
        this.timeLimit = timeLimit;
        best = keepingFilesSafe(usedInTheRoot());
    }

    public static SourceProgram run(SourceFile source, Builder builder, ProcessRunner runner, Duration timeLimit)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        StandInSearch search = new StandInSearch(source, builder, runner, timeLimit);
        // A file that the probes made is now real too, and runs that go on at once must not share it.
        if (!search.kept().strings().containsAll(source.paths.ofTheUser())) {
            search.best = search.keepingFilesSafe(search.kept().strings());
        }
        search.tryUnknownPaths(source.paths.unknownHere());
        return search.best;
    }

    /** A trial of these as they were written would leave a file behind, so their stand-ins are tried first. */
    private List<StringLiteral> usedInTheRoot() throws CheckStopped, IOException, InterruptedException {
        List<StringLiteral> strings = source.paths.newInTheRoot();
        try {
            return strings.isEmpty()
                    ? strings
                    : strings.stream()
                            .filter(with(StandIns.NONE
                                            .plus(source.paths.ofTheUser())
                                            .plus(strings))
                                    .habits()::uses)
                            .toList();
        } catch (CompileError e) {
            return List.of();
        }
    }

    private SourceProgram keepingFilesSafe(List<StringLiteral> more)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        StandIns needed = StandIns.NONE.plus(source.paths.ofTheUser()).plus(more);
        try {
            return with(needed);
        } catch (CompileError e) {
            if (needed.strings().isEmpty()) {
                throw e;
            }
            // The error to show is that of the source as it was written.
            builder.build(source);
            throw new CheckStopped(source.name() + " does not compile with the stand-ins that keep your files safe;"
                    + " use a relative path in these strings:" + needed.listed());
        }
    }

    /** All at once, since an input and an output need each other. If that spoils another string, one by one. */
    private void tryUnknownPaths(List<StringLiteral> unknown) throws CheckStopped, IOException, InterruptedException {
        FileHabits before = best.habits();
        if (unknown.isEmpty() || before.answersCleanly()) {
            return;
        }
        tryOut(unknown);
        for (StringLiteral string : unknown.stream()
                .filter(each -> !kept().strings().contains(each))
                .sorted(Comparator.comparing(
                                (StringLiteral each) -> !before.errors().contains(each.text()))
                        .thenComparing(FileGuesses.LIKELIEST_FIRST))
                .limit(unknown.size() == 1 ? 0 : MOST_TRIED_ALONE)
                .toList()) {
            if (!best.habits().answers()) {
                tryOut(List.of(string));
            }
        }
    }

    /** Keeps the stand-ins that help. */
    private void tryOut(List<StringLiteral> strings) throws CheckStopped, IOException, InterruptedException {
        try {
            SourceProgram tried = with(kept().plus(strings));
            if (tried.habits().behavesLike(best.habits())) {
                return;
            }
            List<StringLiteral> helpful = strings.size() == 1 && tried.habits().isBetterThan(best.habits())
                    ? strings
                    : strings.stream().filter(tried.habits()::uses).toList();
            if (!helpful.isEmpty()) {
                SourceProgram fewest = helpful.equals(strings) ? tried : with(kept().plus(helpful));
                best = best.habits().isBetterThan(fewest.habits()) ? best : fewest;
            }
        } catch (CompileError e) {
            // The compiler needs one of these strings as it is.
        }
    }

    private StandIns kept() {
        return best.source().standIns;
    }

    private SourceProgram with(StandIns standIns) throws CheckStopped, CompileError, IOException, InterruptedException {
        if (!built.containsKey(standIns)) {
            SourceFile copy = source.with(standIns);
            Build build = builder.build(copy);
            FileHabits habits = FileHabitSearch.run(new SourceProgram(copy, build, FileHabits.NONE, runner), timeLimit);
            built.put(standIns, new SourceProgram(copy, build, habits, runner));
        }
        return built.get(standIns);
    }
}
