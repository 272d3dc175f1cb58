package garage.check.source;

import garage.check.compile.Build;
import garage.check.compile.StandIns;
import garage.check.process.Invocation;
import garage.check.trial.CheckListener;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/** Names the line of a crash, a hang or a memory error, if need be by running the input again under watch. */
public final class SourceInspector {
    private static final Duration SHORTEST_WATCH = Duration.ofSeconds(1);
    private static final Duration LONGEST_WATCH = Duration.ofSeconds(5);
    /** For starting up, and for turning addresses into lines. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    /** On some versions of macOS and Linux, the address sanitizer hangs before {@code main}. */
    private static final Duration TO_START = Duration.ofSeconds(4);

    private static final int OUTPUT_LINES_SHOWN = 5;

    private final SourceProgram program;
    private final CheckListener listener;
    private final Build build;
    private final Duration hangWatch;

    public SourceInspector(SourceProgram program, Duration timeLimit, CheckListener listener) {
        this.program = program;
        this.listener = listener;
        build = program.build();
        hangWatch = Collections.min(List.of(LONGEST_WATCH, Collections.max(List.of(SHORTEST_WATCH, timeLimit))));
    }

    /** {@code first} is tried too, since shrinking can keep a failure and lose its cause. */
    public List<Finding> explain(Verdict failure, Trial first) throws IOException, InterruptedException {
        List<Finding> findings = new ArrayList<>();
        Run run = failure.run();
        boolean crashed = failure.kind() == Verdict.Kind.CRASH;
        if (run.ending() != Run.Ending.EXITED) {
            findings.addAll(whereItHangs(failure));
        } else if (program.source().language.isSanitized()) {
            watchedError(List.of(failure.trial(), first)).ifPresent(findings::add);
        } else {
            locate(run.errors(), crashed ? "your program crashes here" : "your program reports an error here")
                    .ifPresent(findings::add);
            if (findings.isEmpty() && crashed) {
                watchedError(List.of(failure.trial())).ifPresent(findings::add);
            }
        }
        findings.addAll(build.warnings());
        return findings;
    }

    /** How the source that ran differs from the user's, if it does. */
    public List<Finding> changes() {
        StandIns standIns = program.source().standIns;
        return standIns.strings().isEmpty()
                ? List.of()
                : List.of(
                        new Finding("Garage ran a copy of your source, in which these paths lead into a scratch folder:"
                                + standIns.listed()));
    }

    /** For a program whose answers were all right. */
    public List<Finding> warnings(List<Trial> edges) throws IOException, InterruptedException {
        List<Finding> findings = new ArrayList<>(build.warnings());
        if (program.source().language.isSanitized()) {
            watchedError(edges).ifPresent(findings::add);
        }
        return findings;
    }

    private Optional<Finding> watchedError(List<Trial> trials) throws IOException, InterruptedException {
        Optional<Invocation> command = build.watched().prepare();
        if (command.isEmpty()) {
            return Optional.empty();
        }
        for (Trial trial : trials.stream().distinct().toList()) {
            Run run = watch(command.get(), trial, LONGEST_WATCH, false);
            Optional<Finding> found = errorIn(run, trial);
            if (found.isPresent()
                    || run.ending() == Run.Ending.TIMED_OUT
                    || run.errors().contains(Build.STUCK_MARK)) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** What follows the mark is our own doing. */
    private Optional<Finding> errorIn(Run watched, Trial trial) {
        return locate(
                watched.errors().split(Build.STUCK_MARK, 2)[0],
                "with " + trial.size() + ", a run with extra checks finds an error here");
    }

    private List<Finding> whereItHangs(Verdict failure) throws IOException, InterruptedException {
        Optional<Invocation> command = build.watched().prepare();
        if (command.isEmpty()) {
            return List.of();
        }
        boolean floods = failure.kind() == Verdict.Kind.FLOOD;
        Run run = watch(command.get(), failure.trial(), hangWatch, !floods);
        List<Finding> findings = new ArrayList<>();
        int mark = run.errors().indexOf(Build.STUCK_MARK);
        if (mark >= 0) {
            program.source()
                    .language
                    .lineIn(run.errors().substring(mark), build)
                    .ifPresent(line ->
                            findings.add(program.source().at(line, "your program was here when it was stopped")));
        }
        errorIn(run, failure.trial()).ifPresent(findings::add);
        if (mark >= 0 && !floods) {
            findings.add(new Finding(
                    run.output().isBlank()
                            ? "No output had come from it by then."
                            : "Its output by then ended with:"
                                    + Excerpt.indented(Excerpt.lastLines(
                                            program.source().standIns.asWritten(run.output()), OUTPUT_LINES_SHOWN))));
        }
        return findings;
    }

    private Run watch(Invocation command, Trial trial, Duration watch, boolean keepsOutput)
            throws IOException, InterruptedException {
        try (RunFolder folder = program.folderWith(program.habits().supplied(), trial.input())) {
            ProcessBuilder builder =
                    command.with(Build.WATCH_VARIABLE, watch.toMillis()).in(folder.path);
            if (!keepsOutput) {
                builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
            }
            BooleanSupplier hasStarted = () ->
                    !program.source().language.isSanitized() || Files.exists(folder.path.resolve(Build.STARTED_FILE));
            Run run = program.runIn(
                    folder, builder, trial.input(), () -> hasStarted.getAsBoolean() ? watch.plus(GRACE) : TO_START);
            if (!hasStarted.getAsBoolean() && run.ending() != Run.Ending.EXITED) {
                listener.note(
                        "the compiler's sanitizers did not start on this computer, so the check went on without them");
            }
            return run;
        }
    }

    private Optional<Finding> locate(String trace, String words) {
        OptionalInt line = program.source().language.lineIn(trace, build);
        return program.source()
                .language
                .causeIn(program.source().standIns.asWritten(trace))
                .filter(cause -> line.isPresent())
                .map(cause -> program.source().at(line.getAsInt(), words + ": " + Excerpt.firstLines(cause, 1)));
    }
}
