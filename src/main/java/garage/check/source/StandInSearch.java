package garage.check.source;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.SourceFile;
import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import garage.check.compile.ToolFinder;
import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the strings that get a stand-in. Those that reach the user's files always do. If the program then does not answer
 * cleanly, the paths that name nothing here are tried: all at once, since an input and an output need each other, and then the
 * likeliest one by one, in case another string was spoiled.
 */
public final class StandInSearch {
    /** Each takes a build. */
    private static final int MOST_TRIED_ALONE = 4;

    private final SourceFile source;
    private final ToolFinder tools;
    private final Duration timeLimit;
    private final CheckListener listener;
    private final Map<StandIns, SourceProgram> built = new HashMap<>();

    public StandInSearch(SourceFile source, ToolFinder tools, Duration timeLimit, CheckListener listener) {
        this.listener = listener;
        this.source = source;
        this.tools = tools;
        this.timeLimit = timeLimit;
    }

    public SourceProgram run() throws CheckStopped, CompileError, IOException, InterruptedException {
        SourceProgram first = keepingFilesSafe(usedInTheRoot());
        // A file that the probes made is now real too, and runs that go on at once must not share it.
        SourceProgram safe = keepingFilesSafe(first.source().standIns.strings());
        if (safe.habits().answersCleanly()) {
            return safe;
        }
        SourceProgram best = improved(safe, unknownTo(safe).toList());
        List<StringLiteral> likeliest = unknownTo(best)
                .sorted(Comparator.comparing(
                                (StringLiteral each) -> !safe.habits().errors().contains(each.text()))
                        .thenComparing(FileGuesses.LIKELIEST_FIRST))
                .limit(MOST_TRIED_ALONE)
                .toList();
        for (StringLiteral string : likeliest) {
            if (!best.habits().answers()) {
                best = improved(best, List.of(string));
            }
        }
        return best;
    }

    /** A trial of these as they were written would leave a file behind, so their stand-ins are tried first. */
    private List<StringLiteral> usedInTheRoot() throws CheckStopped, IOException, InterruptedException {
        List<StringLiteral> strings = source.paths.newInTheRoot();
        if (strings.isEmpty()) {
            return strings;
        }
        try {
            FileHabits habits = with(StandIns.NONE
                            .plus(source.paths.ofTheUser())
                            .plus(strings))
                    .habits();
            return strings.stream().filter(habits::uses).toList();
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
            build(source);
            throw new CheckStopped(source.name() + " does not compile with the stand-ins that keep your files safe;"
                    + " use a relative path in these strings:" + needed.listed());
        }
    }

    private Stream<StringLiteral> unknownTo(SourceProgram program) {
        return source.paths.unknownHere().stream()
                .filter(string -> !program.source().standIns.strings().contains(string));
    }

    /** With those of the strings that it uses. One that is tried alone is also kept if the program gets further. */
    private SourceProgram improved(SourceProgram best, List<StringLiteral> strings)
            throws CheckStopped, IOException, InterruptedException {
        StandIns kept = best.source().standIns;
        try {
            FileHabits tried = with(kept.plus(strings)).habits();
            if (tried.behavesLike(best.habits())) {
                return best;
            }
            boolean helpsAlone = strings.size() == 1 && tried.isBetterThan(best.habits());
            SourceProgram fewest = with(kept.plus(
                    helpsAlone ? strings : strings.stream().filter(tried::uses).toList()));
            return best.habits().isBetterThan(fewest.habits()) ? best : fewest;
        } catch (CompileError e) {
            // The compiler needs one of these strings as it is.
            return best;
        }
    }

    /** No choice of stand-ins is built twice. */
    private SourceProgram with(StandIns standIns) throws CheckStopped, CompileError, IOException, InterruptedException {
        SourceProgram program = built.get(standIns);
        if (program == null) {
            SourceFile copy = source.with(standIns);
            SourceProgram bare = new SourceProgram(copy, build(copy), FileHabits.NONE, tools.runner());
            listener.progress(CheckListener.PROBING, 0, 0);
            program = new SourceProgram(copy, bare.build(), FileHabitSearch.run(bare, timeLimit), tools.runner());
            built.put(standIns, program);
        }
        return program;
    }

    private Build build(SourceFile copy) throws CheckStopped, CompileError, IOException, InterruptedException {
        listener.progress("Building the solution", 0, 0);
        Path folder = tools.runner().scratch().newFolder();
        return copy.language.build(copy, tools, new BuildRunner(tools.runner(), copy, folder));
    }
}
