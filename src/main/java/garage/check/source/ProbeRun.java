package garage.check.source;

import garage.check.trial.Probe;
import garage.check.trial.Run;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One run of a source on a probe, with what it wrote into each file. */
record ProbeRun(Probe probe, Run run, Map<String, String> written) {
    /** As in "5300" or "#1 5300 #2 16200". */
    private static final Pattern ONLY_ANSWERS = Pattern.compile("\\s*+[-#0-9][-#0-9\\s]*+");

    boolean isUnderstood() {
        return probe.isUnderstoodIn(run.output()) || written.values().stream().anyMatch(probe::isUnderstoodIn);
    }

    /** Whether nothing about the run could be better, as far as a probe can tell. */
    boolean answersCleanly() {
        return run.succeeded()
                && (isAnswer(run.output()) || written.values().stream().anyMatch(this::isAnswer));
    }

    /** Higher for a run that got further. */
    int merit() {
        return (answersCleanly() ? 4 : 0) + (isUnderstood() ? 2 : 0) + (run.succeeded() ? 1 : 0);
    }

    /** Either standard output or a file may hold only debug text. */
    Optional<String> answerFile() {
        return written.entrySet().stream()
                .filter(file -> isAnswer(file.getValue())
                        ? !isAnswer(run.output())
                        : run.output().isBlank())
                .max(Map.Entry.comparingByValue(
                        Comparator.comparing(this::isAnswer).thenComparing(String::length)))
                .map(Map.Entry::getKey);
    }

    private boolean isAnswer(String text) {
        return ONLY_ANSWERS.matcher(text).matches() && probe.isUnderstoodIn(text);
    }

    /** All but its time, and the numbers in its errors: Rust names its thread by one that changes. */
    List<Object> outcome() {
        return List.of(run.ending(), run.exitCode(), run.output(), run.errors().replaceAll("\\d+", ""), written);
    }
}
