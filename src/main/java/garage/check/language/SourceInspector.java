package garage.check.language;

import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Runs a failing day again under watch, to name the line of a crash, a hang or a memory error. */
public final class SourceInspector {
    private static final Duration SHORTEST_WATCH = Duration.ofSeconds(1);
    private static final Duration LONGEST_WATCH = Duration.ofSeconds(5);
    /** For starting up, and for turning addresses into lines. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    private static final int OUTPUT_LINES_SHOWN = 5;

    private final SourceProgram program;
    private final Build build;
    private final Duration hangWatch;

    public SourceInspector(SourceProgram program, Duration timeLimit) {
        this.program = program;
        build = program.build;
        hangWatch = Collections.min(List.of(LONGEST_WATCH, Collections.max(List.of(SHORTEST_WATCH, timeLimit))));
    }

    /** {@code first} is tried too, since shrinking can keep a failure and lose its cause. */
    public List<Finding> explain(Verdict failure, Trial first) throws IOException, InterruptedException {
        List<Finding> findings = new ArrayList<>();
        boolean hangs = failure.kind() == Verdict.Kind.TIME_OUT || failure.kind() == Verdict.Kind.FLOOD;
        if (hangs) {
            findings.addAll(whereItHangs(failure));
        } else if (build.isSanitized) {
            memoryError(List.of(failure.trial(), first)).ifPresent(findings::add);
        } else if (!failure.errors().isEmpty()) {
            Optional<Finding> crash = locate(failure.errors(), "your program crashes here");
            if (crash.isEmpty() && failure.kind() == Verdict.Kind.CRASH && !build.watchedCommand.isEmpty()) {
                crash = locate(beforeMark(watched(failure.trial(), LONGEST_WATCH, false)), "your program crashes here");
            }
            crash.ifPresent(findings::add);
        }
        findings.addAll(build.warnings);
        return findings;
    }

    /** For a program whose answers were all right. */
    public List<Finding> warnings(List<Trial> edges) throws IOException, InterruptedException {
        List<Finding> findings = new ArrayList<>(build.warnings);
        if (build.isSanitized) {
            memoryError(edges).ifPresent(findings::add);
        }
        return findings;
    }

    private Optional<Finding> memoryError(List<Trial> trials) throws IOException, InterruptedException {
        for (Trial trial : trials.stream().distinct().toList()) {
            Optional<Finding> found = sanitizerFinding(watched(trial, LONGEST_WATCH, false), trial);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> sanitizerFinding(Run run, Trial trial) {
        return locate(beforeMark(run), "with " + trial.size() + ", the sanitizers find an error here");
    }

    private List<Finding> whereItHangs(Verdict failure) throws IOException, InterruptedException {
        if (build.watchedCommand.isEmpty()) {
            return List.of();
        }
        boolean floods = failure.kind() == Verdict.Kind.FLOOD;
        Run run = watched(failure.trial(), hangWatch, !floods);
        List<Finding> findings = new ArrayList<>();
        int mark = run.errors().indexOf(Build.STUCK_MARK);
        if (mark >= 0) {
            program.language
                    .lineIn(run.errors().substring(mark), build)
                    .ifPresent(line ->
                            findings.add(program.source.at(line, "your program was stuck here when it was stopped")));
        }
        if (build.isSanitized) {
            sanitizerFinding(run, failure.trial()).ifPresent(findings::add);
        }
        if (mark >= 0 && !floods) {
            findings.add(new Finding(
                    run.output().isBlank()
                            ? "No output had come from it by then."
                            : "Its output by then ended with:"
                                    + Excerpt.indented(Excerpt.lastLines(run.output(), OUTPUT_LINES_SHOWN))));
        }
        return findings;
    }

    private Run watched(Trial trial, Duration watch, boolean keepsOutput) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(build.watchedCommand);
        builder.environment().put(Build.WATCH_VARIABLE, Long.toString(watch.toMillis()));
        if (!keepsOutput) {
            builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }
        return program.run(builder, trial.input(), watch.plus(GRACE));
    }

    /** What follows the mark is our own doing. */
    private static String beforeMark(Run run) {
        return run.errors().split(Build.STUCK_MARK, 2)[0];
    }

    private Optional<Finding> locate(String trace, String words) {
        Optional<String> cause = program.language.causeIn(trace).map(said -> Excerpt.firstLines(said, 1));
        OptionalInt line = program.language.lineIn(trace, build);
        return cause.filter(said -> line.isPresent())
                .map(said -> program.source.at(line.getAsInt(), words + ": " + said));
    }
}
